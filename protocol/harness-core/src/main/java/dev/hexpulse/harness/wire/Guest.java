package dev.hexpulse.harness.wire;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;

/**
 * The referee's connection to a bot that plays one seat over the network. Calls of one guest never overlap, but all
 * guests of a turn are asked at the same time. If the harness started the bot's program, it ends it after
 * {@link #close}.
 *
 * @param <V> what it sees
 * @param <A> what it answers
 */
public interface Guest<V, A> extends Closeable {
    /**
     * Waits up to {@code time} for the bot to connect, and returns true if it has. The harness calls this again until
     * the bot connects, or until its program ends or has run for 30 s.
     */
    boolean join(Duration time) throws IOException, InterruptedException;

    /**
     * Sends a view, and waits for the answer. After any exception the seat has no action on this turn, and is asked
     * again on the next.
     *
     * @throws java.net.SocketTimeoutException when the limit has passed. The guest must throw it itself, since the
     *     harness does not interrupt the wait
     */
    A ask(V view, Duration limit) throws IOException, InterruptedException;
}
