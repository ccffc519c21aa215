package dev.hexpulse.simulator.match;

import dev.hexpulse.client.intent.Reason;
import dev.hexpulse.harness.result.TeamOutcome;
import java.time.Duration;

/** How one team did in a {@link Match}. Only the simulator implements this, and it may gain methods. */
public interface TeamResult {
    /** Returns a team's outcome in a round of {@link DatsPulseGame}, with a method for each of its figures. */
    static TeamResult of(TeamOutcome outcome) {
        return new ColonyResult(outcome);
    }

    /** Returns the name that the team was entered under. */
    String bot();

    /** Returns the place by score, from 1. Equal scores share a place. */
    int place();

    /** Returns the contest points for that place; none without any score. */
    int points();

    /** Returns the calories held at the end. */
    int score();

    /** Counts the ants that died. */
    int antsLost();

    /** Counts the orders sent, one for each ant and turn, rejected ones included. */
    int orders();

    /** Counts the orders that the referee dropped as faulty. */
    int rejected();

    /** Counts the orders that an ant of the same team cut short. */
    int selfBlocked();

    /** Counts the turns on which the bot threw. */
    int crashes();

    /**
     * Counts the turns on which the bot timed out, or was skipped for timing out too often. Only a round with such a
     * turn can end differently when it is played again.
     *
     * @see Match.Builder#thinkTime
     */
    int overruns();

    /**
     * Returns the time in which 99% of turns were answered: updating the world, the bot itself, and planning. It is
     * zero for a remote team.
     */
    Duration thinkTimeP99();

    /**
     * Counts the ants that were {@linkplain Reason#STUCK stuck} for ten turns in a row. It is zero for a remote team.
     */
    default int stuckAnts() {
        return 0;
    }
}
