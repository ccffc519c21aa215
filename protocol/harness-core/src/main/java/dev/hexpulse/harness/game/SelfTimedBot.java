package dev.hexpulse.harness.game;

import java.time.Duration;
import java.util.Optional;

/**
 * A seat's bot that enforces its time limit and catches exceptions by itself, usually with a {@code BotInvoker}. Unlike
 * a {@link Strategy}, it can therefore still answer when the user's code fails, for example with the orders given so
 * far.
 *
 * @param <V> what it sees
 * @param <A> what it answers
 */
public interface SelfTimedBot<V, A> {
    /** Answers one turn, on the thread that plays the round. An empty limit means that it may take any time. */
    A act(V view, Optional<Duration> limit) throws InterruptedException;

    /** Counts the turns so far on which the user's code threw an exception. */
    int crashes();

    /** Counts the turns so far on which the user's code timed out. */
    int overruns();

    /** Returns the latest exception of the user's code, so that results can name the cause of a crash. */
    default Optional<Throwable> lastCrash() {
        return Optional.empty();
    }
}
