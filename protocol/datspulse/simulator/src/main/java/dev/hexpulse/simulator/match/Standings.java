package dev.hexpulse.simulator.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The contest's table over several rounds: by points, then by calories, then by fewest ants lost, each summed. Teams
 * that are equal in all three share a place. It is immutable.
 */
public final class Standings {
    /** One team's line. Only the simulator implements this, and it may gain methods. */
    public interface Row {
        /** Returns the team's name. The second team of a round with the same name has {@code #2} added, and so on. */
        String team();

        /** Returns the place, from 1. */
        int place();

        /** Returns the sum of {@link TeamResult#points()}. */
        long points();

        /** Returns the sum of {@link TeamResult#score()}. */
        long score();

        /** Returns the sum of {@link TeamResult#antsLost()}. */
        long antsLost();
    }

    private record Total(String team, int place, long points, long score, long antsLost) implements Row {
        Total plus(Total other) {
            return new Total(team, 0, points + other.points, score + other.score, antsLost + other.antsLost);
        }
    }

    private static final Comparator<Total> BEST_FIRST = Comparator.comparingLong(Total::points)
            .thenComparingLong(Total::score)
            .reversed()
            .thenComparingLong(Total::antsLost);

    private final Map<String, Total> totals;
    private final int rounds;

    private Standings(Map<String, Total> totals, int rounds) {
        this.totals = totals;
        this.rounds = rounds;
    }

    /** Returns the table before the first round. */
    public static Standings empty() {
        return new Standings(Map.of(), 0);
    }

    /** Returns the table after one more round. Teams are told by name, and need not play every round. */
    public Standings plus(MatchResult round) {
        Map<String, Total> sums = new LinkedHashMap<>(totals);
        Map<String, Integer> namesakes = new HashMap<>();
        for (TeamResult team : round.teams()) {
            int number = namesakes.merge(team.bot(), 1, Integer::sum);
            String name = number == 1 ? team.bot() : team.bot() + " #" + number;
            sums.merge(name, new Total(name, 0, team.points(), team.score(), team.antsLost()), Total::plus);
        }
        return new Standings(sums, rounds + 1);
    }

    /** Counts the rounds that were added. */
    public int rounds() {
        return rounds;
    }

    /** Returns the lines, best first. */
    public List<Row> rows() {
        List<Total> sorted = totals.values().stream().sorted(BEST_FIRST).toList();
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < sorted.size(); i++) {
            Total total = sorted.get(i);
            int place = i > 0 && BEST_FIRST.compare(sorted.get(i - 1), total) == 0
                    ? rows.get(i - 1).place()
                    : i + 1;
            rows.add(new Total(total.team(), place, total.points(), total.score(), total.antsLost()));
        }
        return Collections.unmodifiableList(rows);
    }
}
