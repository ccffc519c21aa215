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
        Duration thinkTimeP99,
        int stuckAnts)
        implements TeamResult {}
