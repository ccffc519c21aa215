package dev.hexpulse.pathfinding.internal.crowd;

/** Counts the failures at something, and pauses for longer after each. */
final class Attempts {
    private static final int LONGEST_PAUSE = 32;

    private int failures;
    private long nextTurn;

    int failures() {
        return failures;
    }

    boolean isDue(long turn) {
        return turn >= nextTurn;
    }

    /** The first few failures bring no pause. */
    void fail(long turn, int free) {
        failures++;
        nextTurn = failures <= free ? turn : turn + Math.min(LONGEST_PAUSE, 1L << Math.min(8, failures - free - 1));
    }

    void reset() {
        failures = 0;
        nextTurn = 0;
    }
}
