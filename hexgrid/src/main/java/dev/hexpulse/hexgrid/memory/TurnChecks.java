package dev.hexpulse.hexgrid.memory;

/** Checks the turn numbers and age limits that are passed to a memory. */
final class TurnChecks {
    /** The turn of a memory that has had no update. */
    static final int NONE = -1;

    /** The {@code maxAge} of a memory in which nothing expires. */
    static final int FOREVER = Integer.MAX_VALUE;

    private TurnChecks() {}

    static int requireMaxAge(int maxAge) {
        if (maxAge < 0) {
            throw new IllegalArgumentException("maxAge cannot be negative, but is " + maxAge);
        }
        return maxAge;
    }

    /** Tells whether {@code next} is later than {@code current}, and throws if it is negative or earlier. */
    static boolean isNewTurn(int current, int next) {
        if (next < 0) {
            throw new IllegalArgumentException("a turn cannot be negative, but is " + next);
        }
        if (next < current) {
            throw new IllegalArgumentException(
                    "turn " + next + " comes before turn " + current + "; use a new memory for a new round");
        }
        return next > current;
    }
}
