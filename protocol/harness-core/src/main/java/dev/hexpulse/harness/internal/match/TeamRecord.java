package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.result.TeamOutcome;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A team's outcome, whether its round was just played or read from a file.
 *
 * @param firstFailure null if the team did not fail, or if only the counts are known
 */
public record TeamRecord(
        String bot,
        int place,
        long score,
        double exactScore,
        Map<String, Long> figures,
        int crashes,
        int overruns,
        Duration thinkTimeP99,
        @Nullable Failure firstFailure)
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

    /** Makes one with a whole score, and without the turn and the cause of a failure. */
    public TeamRecord(
            String bot,
            int place,
            long score,
            Map<String, Long> figures,
            int crashes,
            int overruns,
            Duration thinkTimeP99) {
        this(bot, place, score, (double) score, figures, crashes, overruns, thinkTimeP99, null);
    }

    /** Returns a copy of a team's outcome with another place. */
    public static TeamRecord withPlace(TeamOutcome team, int place) {
        return new TeamRecord(
                team.bot(),
                place,
                team.score(),
                team.exactScore(),
                team.figures(),
                team.crashes(),
                team.overruns(),
                team.thinkTimeP99(),
                team.failure().orElse(null));
    }

    @Override
    public Optional<Failure> failure() {
        if (crashes <= 0 && overruns <= 0) {
            return Optional.empty();
        }
        return Optional.of(
                firstFailure != null
                        ? firstFailure
                        : new FailureRecord(0, crashes > 0 ? FailureRecord.CRASHED : FailureRecord.TIMED_OUT));
    }

    /** Returns a team's place, from 1, by a comparison that is above 0 if its first team is the better one. */
    public static int place(int team, int teams, IntBinaryOperator comparison) {
        return 1
                + (int) IntStream.range(0, teams)
                        .filter(other -> comparison.applyAsInt(other, team) > 0)
                        .count();
    }
}
