package dev.hexpulse.simulator.tournament;

import dev.hexpulse.harness.result.PairComparison;
import java.util.Optional;

/**
 * Two bots, compared seed by seed on the rounds in which both played, so that the luck of the maps cancels out. It is
 * immutable.
 */
public final class Comparison {
    private final PairComparison pair;

    Comparison(PairComparison pair) {
        this.pair = pair;
    }

    /** Returns the bot with the higher mean score, or the one entered first if they are level. */
    public String ahead() {
        return pair.ahead();
    }

    /** Returns the other bot. */
    public String behind() {
        return pair.behind();
    }

    /**
     * Returns the difference in mean score. With several pairs the intervals are widened, so that all hold together in
     * 95% of tournaments.
     */
    public Estimate lead() {
        return Estimate.of(pair.lead());
    }

    /**
     * Tells whether the lead is significant at 95%, which means that its interval does not contain zero. Among equal
     * bots, any pair says so in at most 5% of tournaments.
     */
    public boolean isBeyondNoise() {
        return pair.betterByScore().isPresent();
    }

    /** Returns the bot that finishes ahead more often, if that is significant at 95%. Contests rank by this. */
    public Optional<String> better() {
        return pair.better();
    }
}
