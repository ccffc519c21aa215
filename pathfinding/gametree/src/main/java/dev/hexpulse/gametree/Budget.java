package dev.hexpulse.gametree;

import java.time.Duration;

/**
 * How much one search may do: a time for a contest, or a count for results that are the same on every machine. A search
 * stops earlier if it has solved the game. It is immutable.
 */
public final class Budget {
    /** Stands for no limit. It is more than 70 years in nanoseconds, and far from an overflow. */
    static final long UNLIMITED = 1L << 61;

    final long steps;
    final long nanos;

    private Budget(long steps, long nanos) {
        this.steps = steps;
        this.nanos = nanos;
    }

    /**
     * Allows a number of steps, 0 or more. A step is a playout for {@link Mcts}, a plan for {@link Annealing}, and a
     * state for the other searches.
     */
    public static Budget steps(long steps) {
        if (steps < 0) {
            throw new IllegalArgumentException("a budget must have 0 or more steps, but has " + steps);
        }
        return new Budget(steps, UNLIMITED);
    }

    /**
     * Allows a time, counted from the start of each search. With no time, or a negative one, the search still returns a
     * legal move. A search cannot interrupt the game's methods or a pause of the JVM, so keep a few milliseconds in
     * reserve.
     */
    public static Budget time(Duration time) {
        boolean isEndless = time.compareTo(Duration.ofNanos(UNLIMITED)) > 0;
        return new Budget(UNLIMITED, time.isNegative() ? 0 : isEndless ? UNLIMITED : time.toNanos());
    }

    /** Returns what is left after some time. */
    Budget after(long spentNanos) {
        return nanos == UNLIMITED ? this : new Budget(steps, nanos - spentNanos);
    }

    /** Returns the budget of one of several threads, which share the steps but each have all the time. */
    Budget share(int thread, int threads) {
        return new Budget(steps / threads + (thread < steps % threads ? 1 : 0), nanos);
    }

    @Override
    public String toString() {
        return nanos == UNLIMITED ? steps + " steps" : nanos / 1e6 + " ms";
    }
}
