package dev.hexpulse.harness.result;

import java.util.List;

/** The values that tuning found for a bot's knobs, and how much they gain. It is immutable. */
public interface TuningResult {
    /** One knob that was searched. */
    interface TunedKnob {
        /** Returns the name that the bot declares, or that its command has in braces. */
        String name();

        /** Returns the lowest value that the search could try. */
        double low();

        /** Returns the highest value that the search could try. */
        double high();

        /** Returns the value from which the search started. */
        double start();

        /** Returns the result, which is the mean of the second half of {@link #path}. */
        double best();

        /** Returns the search's estimate before each trial and after the last. A trial is two rounds. */
        List<Double> path();
    }

    /** Returns the name under which the tuned bot was entered. */
    String bot();

    /** Returns the knobs in the order in which they were given or declared; a program's own are sorted by name. */
    List<TunedKnob> knobs();

    /**
     * Returns the lead of the best values over the starting values, on seeds that the search did not use. It is in
     * score for each round, or in percentage points of wins. The new values are better only if its lower bound is above
     * 0.
     */
    ConfidenceInterval gain();

    /** Counts the seeds on which {@link #gain} was measured. */
    int checkSeeds();

    /** Counts all rounds that were played, those of a stored earlier run included. */
    int rounds();

    /** Counts the turns on which the tuned bot threw an exception or timed out. */
    int faults();

    /** Returns a message for each trial that was left out because the referee failed. */
    List<String> failures();

    /**
     * Returns a line for each default that {@code TuningRunner.writeTo} has changed, with its file and both values. It
     * is empty if nothing was written.
     */
    default List<String> sourceChanges() {
        return List.of();
    }
}
