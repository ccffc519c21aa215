package dev.hexpulse.harness.internal.match;

import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * How one team did in a round, whether that was just played or read from a file.
 *
 * @param place from 1, shared by equals
 * @param figures the game's own, in its order
 * @param thinkTimeP99 zero if it is not known
 */
public record TeamRecord(
        String bot,
        int place,
        long score,
        Map<String, Long> figures,
        int crashes,
        int overruns,
        Duration thinkTimeP99) {
    /** The keys that results give every team or bot, and so no game's figure can have. */
    public static final Set<String> KEYS = Set.of(
            "bot",
            "place",
            "score",
            "crashes",
            "overruns",
            "thinkMicrosP99",
            "thinkMillisP99",
            "seatShare",
            "winRate",
            "rating",
            "worstSeeds");

    /** Returns one of the game's figures; 0 if this round does not have it. */
    public long figure(String key) {
        return figures.getOrDefault(key, 0L);
    }

    /** Counts from 1 how many of so many teams do better than one, by a comparison that is above 0 for the better. */
    public static int place(int team, int teams, IntBinaryOperator comparison) {
        return 1
                + (int) IntStream.range(0, teams)
                        .filter(other -> comparison.applyAsInt(other, team) > 0)
                        .count();
    }
}
