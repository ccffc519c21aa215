package dev.hexpulse.pathfinding.internal.multiagent;

/** Exponential backoff, measured in turns: each failure doubles the pause before the next attempt, up to a limit. */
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

    /** Records a failure. The first {@code failuresWithoutPause} failures cause no pause. */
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
