package dev.hexpulse.harness.result;

import java.util.Optional;

/**
 * Two bots of a tournament, compared on the rounds in which both played. Each seed is one observation, so the luck of
 * the maps cancels out. In a game of one team, two rounds of the same seed are compared by score. It is immutable.
 *
 * <p>With several pairs each test is stricter, so that equal bots are called different in at most 5% of tournaments.
 */
public interface PairComparison {
    /** Returns the bot that finishes ahead more often, if that is significant at 95%. This is the verdict. */
    Optional<String> better();

    /** Returns the bot with the higher mean score, if its {@link #lead} is significant at 95%. */
    Optional<String> betterByScore();

    /** Tells whether a sequential test found the two bots equal to within its margin. */
    boolean isLevel();

    /** Returns the bot that a sequential test found better, or else the one with the higher mean score. */
    String ahead();

    /** Returns the other bot. */
    String behind();

    /**
     * Returns the mean score of {@link #ahead} minus that of {@link #behind}. The interval has 0 unless that is
     * significant.
     */
    ConfidenceInterval lead();

    /** Returns the share of their meetings in which {@link #ahead} got the better place. A tie counts as a half. */
    ConfidenceInterval headToHead();

    /** Counts the rounds in which both played. */
    int rounds();

    /** Counts those in which one of the two finished ahead of the other. In the rest it lost, or they tied. */
    int wins(String bot);

    /**
     * Returns the comparison without the rounds in which one of the two crashed or timed out. Its tests use only the
     * seeds without any such round. It is empty if there was no failure, and has 0 {@link #rounds} if every round had
     * one.
     */
    Optional<PairComparison> withoutFailures();
}
