package dev.hexpulse.harness.internal.report;

import dev.hexpulse.harness.internal.match.TeamRecord;
import dev.hexpulse.harness.internal.results.RoundRecord;
import dev.hexpulse.harness.internal.results.TournamentSetup;
import dev.hexpulse.harness.internal.statistics.Interval;
import dev.hexpulse.harness.internal.statistics.Statistics;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * How one bot did.
 *
 * @param seeds the rounds of each seed
 */
public record BotStatistics(String bot, TournamentSetup setup, List<List<RoundRecord>> seeds) {
    /**
     * Returns its share of the seats of the rounds that it plays in, which is the win rate that luck alone would give
     * it.
     */
    public double seatShare() {
        return setup.lineUps().stream()
                .filter(lineUp -> lineUp.contains(bot))
                .mapToDouble(lineUp -> (double) Collections.frequency(lineUp, bot) / lineUp.size())
                .average()
                .orElse(0);
    }

    /** Returns the share of its rounds that one of its teams won. */
    public Interval winRate() {
        int rounds = (int)
                setup.lineUps().stream().filter(lineUp -> lineUp.contains(bot)).count();
        return Statistics.share(
                seeds.stream()
                        .mapToDouble(seed -> own(seed)
                                .mapToDouble(round -> round.winShare(bot))
                                .average()
                                .orElse(0))
                        .toArray(),
                rounds);
    }

    private Stream<RoundRecord> own(List<RoundRecord> seed) {
        return seed.stream().filter(round -> round.seatsOf(bot).findAny().isPresent());
    }

    /** Returns the mean of a number over its teams. */
    public Interval mean(ToLongFunction<TeamRecord> measure) {
        return Statistics.mean(meansBySeed(measure), Statistics.ERROR_RATE);
    }

    /** Like {@link #mean}, for each seed alone. */
    public double[] meansBySeed(ToLongFunction<TeamRecord> measure) {
        return seeds.stream()
                .mapToDouble(seed -> seed.stream()
                        .flatMap(round -> round.seatsOf(bot))
                        .mapToDouble(measure::applyAsLong)
                        .average()
                        .orElse(0))
                .toArray();
    }

    /** Returns the sum of a number over its teams. */
    public long total(ToLongFunction<TeamRecord> count) {
        return teams().mapToLong(count).sum();
    }

    /** Returns each of its teams in each round, by seed. */
    public Stream<TeamRecord> teams() {
        return seeds.stream().flatMap(List::stream).flatMap(round -> round.seatsOf(bot));
    }

    /**
     * Returns the median over the rounds, since the first few are slow while the JVM warms up; zero if it is not known.
     */
    public Duration typicalThinkTime() {
        List<Duration> times = teams().map(TeamRecord::thinkTimeP99).sorted().toList();
        return times.isEmpty() ? Duration.ZERO : times.get(times.size() / 2);
    }

    /** Returns the round of each seed in which it led by least or trailed by most, the worst first. */
    public List<WorstRound> worstRounds() {
        return seeds.stream()
                .map(seed -> own(seed)
                        .min(Comparator.comparingLong(round -> round.lead(bot)))
                        .orElseThrow())
                .map(round -> new WorstRound(
                        round.key().seed(),
                        setup.map(round.key().seed()),
                        setup.lineUps().get(round.key().rotation()),
                        round.lead(bot)))
                .sorted(Comparator.comparingLong(WorstRound::lead))
                .toList();
    }
}
