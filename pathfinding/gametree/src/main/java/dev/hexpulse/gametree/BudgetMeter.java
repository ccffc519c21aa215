package dev.hexpulse.gametree;

/**
 * Counts the steps of one search against its budget. Reading the clock costs as much as a step of a small game, so it
 * is read less often while the steps are quick.
 */
final class BudgetMeter {
    private static final long NANOS_BETWEEN_READINGS = 100_000;

    /** This is low, because a step may suddenly take much longer than those before it. */
    private static final int MAX_CALLS_BETWEEN_READINGS = 32;

    private long maxSteps;
    private long maxNanos;
    private long start;
    private long lastReading;
    private int interval;
    private int callsUntilReading;

    // Steps are granted in batches, so that most steps only count one field down.
    private long stepsGranted;
    private int stepsLeftInBatch;

    void start(Budget budget) {
        start = System.nanoTime();
        maxSteps = budget.steps;
        maxNanos = budget.nanos;
        lastReading = 0;
        interval = 1;
        callsUntilReading = 0;
        stepsGranted = 0;
        stepsLeftInBatch = 0;
    }

    /** Counts one step and returns true, or returns false if the budget is used up. */
    boolean tryStep() {
        return --stepsLeftInBatch >= 0 || startBatch();
    }

    private boolean startBatch() {
        int batch = readClock() ? 0 : (int) Math.min(interval, maxSteps - stepsGranted);
        stepsGranted += batch;
        stepsLeftInBatch = Math.max(0, batch - 1);
        return batch > 0;
    }

    /** Is for work within a step. Once it is true, no further step is granted. */
    boolean isOutOfTime() {
        return --callsUntilReading < 0 && readClock();
    }

    /** Returns a mask for a count of moves. A loop should call {@link #isOutOfTime} whenever all these bits are set. */
    int moveMask() {
        return interval > 2 ? 15 : 0;
    }

    private boolean readClock() {
        if (maxNanos == Budget.UNLIMITED) {
            interval = Integer.MAX_VALUE;
        } else {
            long now = elapsedNanos();
            interval =
                    now - lastReading < NANOS_BETWEEN_READINGS ? Math.min(2 * interval, MAX_CALLS_BETWEEN_READINGS) : 1;
            lastReading = now;
        }
        callsUntilReading = interval - 1;
        if (lastReading < maxNanos) {
            return false;
        }
        stepsGranted -= Math.max(0, stepsLeftInBatch);
        stepsLeftInBatch = 0;
        callsUntilReading = 0;
        return true;
    }

    /** Tells whether work that cannot be interrupted fits into the time that is left. */
    boolean hasTimeFor(long nanos) {
        return elapsedNanos() + nanos < maxNanos;
    }

    /** Returns the share of the budget that is used, from 0 to 1, as of the latest step. */
    double progress() {
        return maxNanos == Budget.UNLIMITED
                ? (double) steps() / maxSteps
                : Math.min(1, (double) lastReading / maxNanos);
    }

    long steps() {
        return stepsGranted - stepsLeftInBatch;
    }

    long elapsedNanos() {
        return System.nanoTime() - start;
    }
}
