package dev.hexpulse.harness.internal.report;

import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.results.TournamentSetup;
import dev.hexpulse.harness.internal.statistics.Statistics;
import dev.hexpulse.harness.result.BotSummary;
import dev.hexpulse.harness.result.ConfidenceInterval;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.TeamOutcome;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * Computes one bot's summary.
 *
 * @param seeds the rounds of each seed
 */
record BotStatistics(String bot, TournamentSetup setup, List<List<RoundRecord>> seeds) implements BotSummary {
    @Override
    public double seatShare() {
        return ownLineUps()
                .mapToDouble(lineUp -> (double) Collections.frequency(lineUp, bot) / lineUp.size())
                .average()
                .orElse(0);
    }

    private Stream<List<String>> ownLineUps() {
        return setup.lineUps().stream().filter(lineUp -> lineUp.contains(bot));
    }

    @Override
    public ConfidenceInterval winRate() {
        double[] shares = seeds.stream()
                .mapToDouble(seed -> ownRounds(seed)
                        .mapToDouble(round -> round.winShare(bot))
                        .average()
                        .orElse(0))
                .toArray();
        return Statistics.share(shares, (int) ownLineUps().count());
    }

    private Stream<RoundRecord> ownRounds(List<RoundRecord> seed) {
        return seed.stream().filter(round -> round.teamsOf(bot).findAny().isPresent());
    }

    @Override
    public ConfidenceInterval mean(ToLongFunction<TeamOutcome> measure) {
        return Statistics.mean(meansBySeed(measure), Statistics.ERROR_RATE);
    }

    double[] meansBySeed(ToLongFunction<TeamOutcome> measure) {
        return seeds.stream()
                .mapToDouble(seed -> seed.stream()
                        .flatMap(round -> round.teamsOf(bot))
                        .mapToDouble(measure::applyAsLong)
                        .average()
                        .orElse(0))
                .toArray();
    }

    @Override
    public long total(ToLongFunction<TeamOutcome> count) {
        return teams().stream().mapToLong(count).sum();
    }

    @Override
    public List<TeamOutcome> teams() {
        return seeds.stream()
                .flatMap(List::stream)
                .flatMap(round -> round.teamsOf(bot))
                .toList();
    }

    @Override
    public Duration typicalThinkTime() {
        List<Duration> times =
                teams().stream().map(TeamOutcome::thinkTimeP99).sorted().toList();
        return times.isEmpty() ? Duration.ZERO : times.get(times.size() / 2);
    }

    @Override
    public List<MatchOutcome> worstRounds() {
        // Each lead is computed once, since a results file can have 100,000 rounds to sort.
        return seeds.stream()
                .map(seed -> ownRounds(seed)
                        .map(round -> Map.entry(round.lead(bot), round))
                        .min(Map.Entry.comparingByKey())
                        .orElseThrow())
                .sorted(Map.Entry.comparingByKey())
                .<MatchOutcome>map(Map.Entry::getValue)
                .toList();
    }
}
