package dev.hexpulse.gametree;

/**
 * Counts the steps of one search against its budget. Reading the clock costs as much as a step of a small game, so it
 * is read less often while the steps are quick.
 */
final class BudgetMeter {
    private static final long NANOS_BETWEEN_READINGS = 20_000;

    /** This is low, because a step may suddenly take much longer than those before it. */
    private static final int MAX_CALLS_BETWEEN_READINGS = 32;

    private long maxSteps;
    private long maxNanos;
    private long start;
    private long steps;
    private long lastReading;
    private int interval;
    private int callsUntilReading;

    void start(Budget budget) {
        start = System.nanoTime();
        maxSteps = budget.steps;
        maxNanos = budget.nanos;
        steps = 0;
        lastReading = 0;
        interval = 1;
        callsUntilReading = 0;
    }

    /** Counts one step and returns true, or returns false if the budget is used up. */
    boolean tryStep() {
        if (steps >= maxSteps || isOutOfTime()) {
            return false;
        }
        steps++;
        return true;
    }

    boolean isOutOfTime() {
        return --callsUntilReading < 0 && readClock();
    }

    private boolean readClock() {
        if (maxNanos == Budget.UNLIMITED) {
            callsUntilReading = Integer.MAX_VALUE;
            return false;
        }
        long now = elapsedNanos();
        interval = now - lastReading < NANOS_BETWEEN_READINGS ? Math.min(2 * interval, MAX_CALLS_BETWEEN_READINGS) : 1;
        lastReading = now;
        callsUntilReading = now >= maxNanos ? 0 : interval - 1;
        return now >= maxNanos;
    }

    /** Tells whether work that cannot be interrupted fits into the time that is left. */
    boolean hasTimeFor(long nanos) {
        return elapsedNanos() + nanos < maxNanos;
    }

    /** Returns the share of the budget that is used, from 0 to 1, as of the latest step. */
    double progress() {
        return maxNanos == Budget.UNLIMITED ? (double) steps / maxSteps : Math.min(1, (double) lastReading / maxNanos);
    }

    long steps() {
        return steps;
    }

    long elapsedNanos() {
        return System.nanoTime() - start;
    }
}
