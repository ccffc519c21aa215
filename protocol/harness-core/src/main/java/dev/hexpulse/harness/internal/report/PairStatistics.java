package dev.hexpulse.harness.internal.report;

import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.statistics.SequentialTest;
import dev.hexpulse.harness.internal.statistics.Statistics;
import dev.hexpulse.harness.result.ConfidenceInterval;
import dev.hexpulse.harness.result.PairComparison;
import dev.hexpulse.harness.result.TeamOutcome;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Computes the comparison of two bots.
 *
 * @param sequential the answer of the sequential test, in which {@code ahead} is the first bot; null without such a
 *     test
 */
record PairStatistics(
        String ahead,
        String behind,
        ConfidenceInterval lead,
        ConfidenceInterval headToHead,
        SequentialTest.@Nullable Answer sequential)
        implements PairComparison {
    static PairStatistics of(
            BotStatistics one, BotStatistics other, double errorRate, SequentialTest.@Nullable Answer answer) {
        boolean decided = answer == SequentialTest.Answer.FIRST || answer == SequentialTest.Answer.SECOND;
        boolean inOrder = decided
                ? answer == SequentialTest.Answer.FIRST
                : one.mean(TeamOutcome::score).value()
                        >= other.mean(TeamOutcome::score).value();
        BotStatistics better = inOrder ? one : other;
        BotStatistics worse = inOrder ? other : one;
        double[] leads = better.meansBySeed(TeamOutcome::score);
        double[] theirs = worse.meansBySeed(TeamOutcome::score);
        Arrays.setAll(leads, seed -> leads[seed] - theirs[seed]);
        double[] shares = one.seeds().stream()
                .mapToDouble(seed -> share(seed, better.bot(), worse.bot()))
                .toArray();
        int meetings = (int) one.setup().lineUps().stream()
                .filter(lineUp -> lineUp.contains(one.bot()) && lineUp.contains(other.bot()))
                .count();
        return new PairStatistics(
                better.bot(),
                worse.bot(),
                Statistics.mean(leads, errorRate),
                Statistics.share(shares, Math.max(1, meetings)),
                decided ? SequentialTest.Answer.FIRST : answer);
    }

    /**
     * Returns the share of their meetings on one seed in which a bot placed better than another; a half if they had
     * none.
     */
    static double share(List<RoundRecord> seed, String bot, String other) {
        return seed.stream()
                .flatMapToDouble(round -> round.headToHead(bot, other).stream())
                .average()
                .orElse(0.5);
    }

    /** If a sequential test stopped the run, only its answer counts: the stop would bias a confidence interval. */
    @Override
    public Optional<String> better() {
        boolean isSignificant = sequential == null ? lead.low() > 0 : sequential == SequentialTest.Answer.FIRST;
        return isSignificant ? Optional.of(ahead) : Optional.empty();
    }

    @Override
    public boolean isLevel() {
        return sequential == SequentialTest.Answer.LEVEL;
    }
}
