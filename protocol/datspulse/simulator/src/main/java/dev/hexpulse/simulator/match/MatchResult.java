package dev.hexpulse.simulator.match;

import java.util.List;

/** How a {@link Match} ended. It is immutable. */
public final class MatchResult {
    private final long seed;
    private final int turns;
    private final List<TeamResult> teams;

    MatchResult(long seed, int turns, List<TeamResult> teams) {
        this.seed = seed;
        this.turns = turns;
        this.teams = teams;
    }

    /** Returns the seed that plays this round again. */
    public long seed() {
        return seed;
    }

    /** Counts the turns that were played. */
    public int turns() {
        return turns;
    }

    /** Returns the teams in the order in which they were entered, not by place. */
    public List<TeamResult> teams() {
        return teams;
    }
}
