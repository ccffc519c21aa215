package dev.hexpulse.harness.internal.match;

/**
 * How many teams a round of a game takes.
 *
 * @param usual what a round has if the user names no bots
 */
public record TeamCount(int min, int usual, int max) {
    /** The most teams of any round. */
    public static final int LIMIT = 1_000;
}
