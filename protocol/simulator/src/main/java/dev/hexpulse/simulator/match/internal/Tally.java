package dev.hexpulse.simulator.match.internal;

import dev.hexpulse.simulator.match.TeamResult;
import java.time.Duration;

/** A team's result as plain values, whether it was just played or read from a file. */
public record Tally(
        String bot,
        int place,
        int points,
        int score,
        int antsLost,
        int orders,
        int rejected,
        int selfBlocked,
        int crashes,
        int overruns,
        Duration thinkTimeP99)
        implements TeamResult {
    /** Returns the result of a team whose bot was never called, with every turn counted as lost. */
    public static Tally benched(TeamResult team, int turns) {
        return new Tally(
                team.bot(),
                team.place(),
                team.points(),
                team.score(),
                team.antsLost(),
                0,
                0,
                0,
                0,
                turns,
                Duration.ZERO);
    }
}
