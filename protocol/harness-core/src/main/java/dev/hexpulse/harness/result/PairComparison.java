package dev.hexpulse.harness.result;

import java.util.Optional;

/** Two bots of a tournament, compared seed by seed so that the luck of the maps cancels out. It is immutable. */
public interface PairComparison {
    /** Returns the bot that a sequential test found better, or else the one with the higher mean score. */
    String ahead();

    /** Returns the other bot. */
    String behind();

    /**
     * Returns the difference in mean score. With several pairs the intervals are wider, so that all hold together in
     * 95% of tournaments.
     */
    ConfidenceInterval lead();

    /** Returns the share of their meetings in which {@link #ahead} got the better place. A tie counts as a half. */
    ConfidenceInterval headToHead();

    /** Returns {@link #ahead} if its advantage is significant at 95%, and otherwise nothing. */
    Optional<String> better();

    /** Tells whether a sequential test found the two bots equal to within its margin. */
    boolean isLevel();
}
