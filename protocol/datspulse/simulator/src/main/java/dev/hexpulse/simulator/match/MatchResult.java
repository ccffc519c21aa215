package dev.hexpulse.simulator.match;

import dev.hexpulse.harness.result.MatchOutcome;
import java.util.List;

/** How a {@link Match} ended. It is immutable. */
public final class MatchResult {
    private final MatchOutcome outcome;
    private final int turns;
    private final List<TeamResult> teams;

    MatchResult(MatchOutcome outcome, int turns) {
        this.outcome = outcome;
        this.turns = turns;
        teams = outcome.teams().stream().map(TeamResult::of).toList();
    }

    /** Returns the same result in the form that the harness has for any game. */
    public MatchOutcome outcome() {
        return outcome;
    }

    /** Returns the seed that plays this round again. */
    public long seed() {
        return outcome.seed();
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
