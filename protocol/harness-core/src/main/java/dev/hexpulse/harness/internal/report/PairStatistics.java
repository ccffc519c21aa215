package dev.hexpulse.harness.internal.report;

import dev.hexpulse.harness.internal.statistics.SequentialTest;
import dev.hexpulse.harness.internal.statistics.SignFlipTest;
import dev.hexpulse.harness.internal.statistics.Statistics;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.harness.result.ConfidenceInterval;
import dev.hexpulse.harness.result.PairComparison;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The comparison of two bots.
 *
 * @param winsOfAhead the rounds in which {@code ahead} finished ahead of {@code behind}
 */
record PairStatistics(
        Optional<String> better,
        Optional<String> betterByScore,
        boolean isLevel,
        String ahead,
        String behind,
        ConfidenceInterval lead,
        ConfidenceInterval headToHead,
        int rounds,
        int winsOfAhead,
        int winsOfBehind,
        Optional<PairComparison> withoutFailures)
        implements PairComparison {
    /** Takes the answer of the sequential test that stopped the run, or null if there was no such test. */
    static PairStatistics of(PairMeetings meetings, double errorRate, SequentialTest.@Nullable Answer sequential) {
        Optional<PairComparison> clean = meetings.rounds().anyMatch(meetings::hasFailure)
                ? Optional.of(of(
                        meetings.withoutFailedRounds(),
                        meetings.withoutFailedSeeds(),
                        errorRate,
                        null,
                        Optional.empty()))
                : Optional.empty();
        return of(meetings, meetings, errorRate, sequential, clean);
    }

    private static PairStatistics of(
            PairMeetings counted,
            PairMeetings tested,
            double errorRate,
            SequentialTest.@Nullable Answer sequential,
            Optional<PairComparison> clean) {
        boolean isDecided = sequential == SequentialTest.Answer.FIRST || sequential == SequentialTest.Answer.SECOND;
        boolean firstIsAhead = isDecided
                ? sequential == SequentialTest.Answer.FIRST
                : DoubleStream.of(counted.leadsBySeed()).sum() >= 0;
        String ahead = firstIsAhead ? counted.one() : counted.other();
        String behind = firstIsAhead ? counted.other() : counted.one();
        PairMeetings all = new PairMeetings(ahead, behind, counted.seeds());
        PairMeetings whole = new PairMeetings(ahead, behind, tested.seeds());

        // A run that stops when it has an answer would bias a test of fixed length, so then only that answer counts.
        Optional<String> better = sequential == null
                ? winner(
                        whole,
                        DoubleStream.of(whole.sharesBySeed())
                                .map(share -> share - 0.5)
                                .toArray(),
                        errorRate)
                : Optional.of(ahead).filter(bot -> isDecided);
        ConfidenceInterval lead = Statistics.mean(all.leadsBySeed(), errorRate);
        Optional<String> byScore = winner(whole, whole.leadsBySeed(), errorRate)
                .filter(bot -> bot.equals(ahead) ? lead.low() > 0 : lead.high() < 0);
        return new PairStatistics(
                better,
                byScore,
                sequential == SequentialTest.Answer.LEVEL,
                ahead,
                behind,
                byScore.isPresent() ? lead : Statistics.widenedToZero(lead),
                Statistics.share(all.sharesBySeed()),
                (int) all.rounds().count(),
                (int) all.rounds().filter(round -> all.share(round) > 0.5).count(),
                (int) all.rounds().filter(round -> all.share(round) < 0.5).count(),
                clean);
    }

    private static Optional<String> winner(PairMeetings pair, double[] differences, double errorRate) {
        return SignFlipTest.isSignificant(differences, errorRate)
                ? Optional.of(DoubleStream.of(differences).sum() > 0 ? pair.one() : pair.other())
                : Optional.empty();
    }

    @Override
    public int wins(String bot) {
        UsageException.require(
                bot.equals(ahead) || bot.equals(behind), "this pair is " + ahead + " and " + behind + ", not " + bot);
        return bot.equals(ahead) ? winsOfAhead : winsOfBehind;
    }
}
