package dev.hexpulse.harness.internal.report;

import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.statistics.Statistics;
import dev.hexpulse.harness.result.BotSummary;
import dev.hexpulse.harness.result.ConfidenceInterval;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.TeamOutcome;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * Computes one bot's summary.
 *
 * @param seeds the rounds that it played, as a list for each seed
 */
record BotStatistics(String bot, List<List<RoundRecord>> seeds) implements BotSummary {
    /** Returns one for each bot, in their order. No round may have any other bot. */
    static Map<String, BotStatistics> of(List<String> bots, List<List<RoundRecord>> seeds) {
        Map<String, BotStatistics> all = new LinkedHashMap<>();
        bots.forEach(bot -> all.put(bot, new BotStatistics(bot, new ArrayList<>())));
        for (List<RoundRecord> seed : seeds) {
            Map<String, List<RoundRecord>> byBot = new HashMap<>();
            for (RoundRecord round : seed) {
                round.bots()
                        .forEach(bot -> byBot.computeIfAbsent(bot, name -> new ArrayList<>())
                                .add(round));
            }
            byBot.forEach((bot, own) ->
                    Objects.requireNonNull(all.get(bot)).seeds().add(own.size() == seed.size() ? seed : own));
        }
        return all;
    }

    private Stream<RoundRecord> played() {
        return seeds.stream().flatMap(List::stream);
    }

    @Override
    public int rounds() {
        return seeds.stream().mapToInt(List::size).sum();
    }

    @Override
    public int wins() {
        return (int) played().filter(round -> round.winShare(bot) == 1).count();
    }

    @Override
    public int draws() {
        return (int) played().mapToDouble(round -> round.winShare(bot))
                .filter(share -> share > 0 && share < 1)
                .count();
    }

    @Override
    public List<MatchOutcome> lostRounds() {
        return worstFirst(played().filter(round -> round.winShare(bot) == 0));
    }

    @Override
    public List<MatchOutcome> failedRounds() {
        return played().filter(round -> round.hasFailureOf(bot))
                .map(MatchOutcome.class::cast)
                .toList();
    }

    @Override
    public double seatShare() {
        return played().mapToDouble(round ->
                        (double) round.teamsOf(bot).count() / round.teams().size())
                .average()
                .orElse(0);
    }

    @Override
    public ConfidenceInterval winRate() {
        return Statistics.share(RoundRecord.meanBySeed(seeds, round -> round.winShare(bot)));
    }

    @Override
    public ConfidenceInterval mean(ToDoubleFunction<TeamOutcome> measure) {
        return Statistics.mean(
                RoundRecord.meanBySeed(seeds, round -> round.meanOf(bot, measure)), Statistics.ERROR_RATE);
    }

    @Override
    public long total(ToLongFunction<TeamOutcome> count) {
        return teams().stream().mapToLong(count).sum();
    }

    @Override
    public List<TeamOutcome> teams() {
        List<TeamOutcome> own = new ArrayList<>();
        played().forEach(round -> round.teams().forEach(team -> {
            if (team.bot().equals(bot)) {
                own.add(team);
            }
        }));
        return own;
    }

    @Override
    public Duration typicalThinkTime() {
        List<Duration> times =
                teams().stream().map(TeamOutcome::thinkTimeP99).sorted().toList();
        return times.isEmpty() ? Duration.ZERO : times.get(times.size() / 2);
    }

    @Override
    public List<MatchOutcome> worstRounds() {
        return worstFirst(seeds.stream()
                .map(seed -> Collections.min(seed, Comparator.comparingLong(round -> round.lead(bot)))));
    }

    /** Each lead is computed once, since a results file can have 100,000 rounds to sort. */
    private List<MatchOutcome> worstFirst(Stream<RoundRecord> rounds) {
        return rounds.map(round -> Map.entry(round.lead(bot), round))
                .sorted(Map.Entry.comparingByKey())
                .<MatchOutcome>map(Map.Entry::getValue)
                .toList();
    }
}
