package dev.hexpulse.simulator.tournament;

import dev.hexpulse.harness.internal.report.PairStatistics;

/** Two bots' mean scores, compared seed by seed so that the luck of the maps cancels out. It is immutable. */
public final class Comparison {
    private final PairStatistics duel;

    Comparison(PairStatistics duel) {
        this.duel = duel;
    }

    /** Returns the bot with the higher mean score, or the one entered first if they are level. */
    public String ahead() {
        return duel.ahead();
    }

    /** Returns the other bot. */
    public String behind() {
        return duel.behind();
    }

    /**
     * Returns the difference in mean score. With several pairs the intervals are widened, so that all hold together in
     * 95% of tournaments.
     */
    public Estimate lead() {
        return Estimate.of(duel.lead());
    }

    /**
     * Tells whether the lead's interval leaves out zero. Among equal bots, any pair says so in at most 5% of
     * tournaments.
     */
    public boolean isBeyondNoise() {
        return duel.isBeyondNoise();
    }
}
