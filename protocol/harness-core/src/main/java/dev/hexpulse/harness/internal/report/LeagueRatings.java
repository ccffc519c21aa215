package dev.hexpulse.harness.internal.report;

import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.statistics.Ratings;
import dev.hexpulse.harness.result.ConfidenceInterval;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rates all bots that have met another, from the places of their rounds. */
final class LeagueRatings {
    private LeagueRatings() {}

    /** Returns the ratings with the best first. Equal ratings keep the order of {@code names}. */
    static Map<String, ConfidenceInterval> of(List<String> names, List<RoundRecord> rounds) {
        Set<String> met = new HashSet<>();
        Map<Long, Integer> seedNumbers = new HashMap<>();
        List<RoundRecord> meetings =
                rounds.stream().filter(round -> round.bots().size() > 1).toList();
        for (RoundRecord round : meetings) {
            met.addAll(round.bots());
            seedNumbers.putIfAbsent(round.seed(), seedNumbers.size());
        }
        List<String> bots = names.stream().filter(met::contains).toList();
        if (bots.isEmpty()) {
            return Map.of();
        }
        List<double[][]> groups = Stream.generate(() -> new double[bots.size()][bots.size()])
                .limit(Math.min(seedNumbers.size(), Ratings.MAX_GROUPS))
                .toList();
        for (RoundRecord round : meetings) {
            double[][] wins = groups.get(seedNumbers.getOrDefault(round.seed(), 0) % groups.size());
            List<String> present = round.bots();
            for (String bot : present) {
                for (String other : present) {
                    wins[bots.indexOf(bot)][bots.indexOf(other)] +=
                            bot.equals(other) ? 0 : round.headToHead(bot, other).orElseThrow();
                }
            }
        }
        List<ConfidenceInterval> ratings = Ratings.of(groups);
        Map<String, ConfidenceInterval> best = new LinkedHashMap<>();
        IntStream.range(0, bots.size())
                .boxed()
                .sorted(Comparator.comparingDouble(bot -> -ratings.get(bot).value()))
                .forEach(bot -> best.put(bots.get(bot), ratings.get(bot)));
        return Collections.unmodifiableMap(best);
    }
}
