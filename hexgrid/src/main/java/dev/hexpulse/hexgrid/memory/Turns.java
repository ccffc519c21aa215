package dev.hexpulse.hexgrid.memory;

/** The rule that every memory shares: time never runs backwards. */
final class Turns {
    /** The turn of a memory that has had no update. */
    static final int NONE = -1;

    /** The greatest age in a memory that lets nothing expire. */
    static final int FOREVER = Integer.MAX_VALUE;

    private Turns() {}

    static int requireMaxAge(int maxAge) {
        if (maxAge < 0) {
            throw new IllegalArgumentException("maxAge cannot be negative, but is " + maxAge);
        }
        return maxAge;
    }

    static int advance(int current, int next) {
        if (next < 0) {
            throw new IllegalArgumentException("a turn cannot be negative, but is " + next);
        }
        if (next < current) {
            throw new IllegalArgumentException(
                    "turn " + next + " comes before turn " + current + "; use a new memory for a new round");
        }
        return next;
    }
}
