package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.internal.invocation.Watchdog;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Whatever answers for one seat, behind its shield.
 *
 * @param <V> what it sees
 * @param <A> what it answers
 */
public interface SeatedBot<V, A> extends Closeable {
    /**
     * Returns its answer, or null if it has none.
     *
     * @param watchdog that of this thread, if the round runs under one
     */
    @Nullable
    A answer(V view, int turn, @Nullable Watchdog watchdog) throws InterruptedException;

    /** Tells whether it thinks in another process under the game's own rules for lateness, and so is never benched. */
    default boolean isOutside() {
        return false;
    }

    /** Waits until one that is outside has turned up or been given up. */
    default void arrive() throws InterruptedException {}

    /** Shows one that is outside the view that it is about to be asked about, before anybody is asked. */
    default void foresee(V view, int turn) {}

    /** Returns how long its last answer took, given how long that was waited for. */
    default long thinkNanos(long waited) {
        return waited;
    }

    /** Counts the turns on which it threw. */
    int crashes();

    /** Counts the turns on which it was late. */
    int overruns();

    @Override
    default void close() throws IOException {}
}
