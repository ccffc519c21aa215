package dev.hexpulse.client.transport.polling;

import java.time.Duration;
import java.util.Optional;

/**
 * Plays one round in a {@link PollingLoop}, on the loop's own thread.
 *
 * @param <S> what the team sees on a turn
 * @param <O> its orders for a turn
 */
@FunctionalInterface
public interface PolledBot<S, O> {
    /**
     * Answers a turn. Throwing, or running out of memory, costs only that turn.
     *
     * @param time how long it may think and still leave room for sending; the loop does not cut it off
     */
    O play(S state, Duration time) throws InterruptedException;

    /** Returns what to send on a turn on which {@link #play} failed; by default nothing. */
    default Optional<O> fallback(S state) {
        return Optional.empty();
    }
}
