package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.result.TeamOutcome;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** A team's outcome, whether its round was just played or read from a file. */
public record TeamRecord(
        String bot, int place, long score, Map<String, Long> figures, int crashes, int overruns, Duration thinkTimeP99)
        implements TeamOutcome {
    /** The JSON keys that results have for every team or bot. A game's own number cannot have one of these names. */
    static final Set<String> RESERVED_KEYS = Set.of(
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

    /** Makes the figures read-only. */
    public TeamRecord {
        figures = figures.isEmpty() ? Map.of() : Collections.unmodifiableMap(figures);
    }

    /** Returns a team's place, from 1, by a comparison that is above 0 if its first team is the better one. */
    public static int place(int team, int teams, IntBinaryOperator comparison) {
        return 1
                + (int) IntStream.range(0, teams)
                        .filter(other -> comparison.applyAsInt(other, team) > 0)
                        .count();
    }
}
