package dev.hexpulse.harness.wire;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;

/**
 * A bot at the other end of a wire, in one seat. Its calls never overlap, but all guests of a turn are asked at the
 * same time. If the harness has started its program, it ends that after {@link #close}.
 *
 * @param <V> what it sees
 * @param <A> what it answers
 */
public interface Guest<V, A> extends Closeable {
    /**
     * Waits so long for the bot to turn up, and tells whether it has. It is called until it has, or its program has
     * ended or taken 30 s.
     */
    boolean join(Duration time) throws IOException, InterruptedException;

    /**
     * Shows a view, and waits for the answer. Any exception costs this turn alone.
     *
     * @throws java.net.SocketTimeoutException after the limit; nothing else cuts the wait short
     */
    A ask(V view, Duration limit) throws IOException, InterruptedException;
}
