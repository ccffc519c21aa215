package dev.hexpulse.simulator.tournament;

import java.util.Arrays;

/** Two bots' mean scores, compared seed by seed so that the luck of the maps cancels out. It is immutable. */
public final class Comparison {
    private final String ahead;
    private final String behind;
    private final Estimate lead;

    Comparison(Summary one, Summary other, double errorRate) {
        boolean inOrder = one.score().value() >= other.score().value();
        Summary better = inOrder ? one : other;
        Summary worse = inOrder ? other : one;
        ahead = better.bot();
        behind = worse.bot();
        double[] leads = better.scoresBySeed();
        double[] theirs = worse.scoresBySeed();
        Arrays.setAll(leads, seed -> leads[seed] - theirs[seed]);
        lead = Statistics.mean(leads, errorRate);
    }

    /** Returns the bot with the higher mean score, or the one entered first if they are level. */
    public String ahead() {
        return ahead;
    }

    /** Returns the other bot. */
    public String behind() {
        return behind;
    }

    /**
     * Returns the difference in mean score. With several pairs the intervals are widened, so that all hold together in
     * 95% of tournaments.
     */
    public Estimate lead() {
        return lead;
    }

    /**
     * Tells whether the lead's interval leaves out zero. Among equal bots, any pair says so in at most 5% of
     * tournaments.
     */
    public boolean isBeyondNoise() {
        return lead.low() > 0;
    }
}
