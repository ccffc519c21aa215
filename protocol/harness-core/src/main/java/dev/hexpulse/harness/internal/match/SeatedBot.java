package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.internal.invocation.Watchdog;
import dev.hexpulse.harness.internal.process.ProgramTraffic;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The bot in one seat, as the match loop sees it: it never throws what the user's code throws.
 *
 * @param <V> what it sees
 * @param <A> what it answers
 */
public interface SeatedBot<V, A> extends Closeable {
    /**
     * Returns its answer, or null if it has none.
     *
     * @param watchdog the one that supervises this thread, if there is one
     */
    @Nullable
    A answer(V view, int turn, @Nullable Watchdog watchdog) throws InterruptedException;

    /**
     * Lets it finish a turn that has timed out, for at most one time limit, before the clock of the next turn starts.
     * Otherwise a bot that uses most of its time would never catch up after one pause.
     */
    default void awaitEarlierTurn() throws InterruptedException {}

    /** Tells whether it plays over the network. Such a bot is asked on every turn, however often it times out. */
    default boolean isRemote() {
        return false;
    }

    /** Waits until a remote bot has connected, or has failed to. */
    default void awaitConnection() throws InterruptedException {}

    /** Sends a remote bot its view before any bot is asked, so that all remote bots think at the same time. */
    default void sendView(V view, int turn) {}

    /** Returns how long its last answer took, given how long the loop waited for it. */
    default long thinkNanos(long waited) {
        return waited;
    }

    /** Returns the time that it was allowed for its last answer; empty if there was no limit. */
    default Optional<Duration> lastLimit() {
        return Optional.empty();
    }

    /** Returns the text that it exchanges, if it is a program on standard input and output. */
    default Optional<ProgramTraffic> traffic() {
        return Optional.empty();
    }

    /** Passes on all that it has written to standard error so far. */
    default void flushStderr() {}

    /** Counts the turns on which it threw an exception. */
    int crashes();

    /** Counts the turns on which it timed out. */
    int overruns();

    /** Returns what it threw most recently, if that is known. */
    default Optional<Throwable> lastCrash() {
        return Optional.empty();
    }

    /** Tells whether it is a program that has not sent any answer yet, not even after its time limit. */
    default boolean isSilent() {
        return false;
    }

    @Override
    default void close() throws IOException {}
}
