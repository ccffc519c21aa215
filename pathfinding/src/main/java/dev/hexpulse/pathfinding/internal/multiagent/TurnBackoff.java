package dev.hexpulse.pathfinding.internal.multiagent;

/** Counts the failures at something, and pauses for longer after each. */
final class TurnBackoff {
    private static final int MAX_PAUSE = 32;

    private int failures;
    private long nextTurn;

    int failures() {
        return failures;
    }

    boolean isDue(long turn) {
        return turn >= nextTurn;
    }

    /** The first few failures bring no pause. */
    void fail(long turn, int failuresWithoutPause) {
        failures++;
        nextTurn = failures <= failuresWithoutPause
                ? turn
                : turn + Math.min(MAX_PAUSE, 1L << Math.min(8, failures - failuresWithoutPause - 1));
    }

    void reset() {
        failures = 0;
        nextTurn = 0;
    }
}
