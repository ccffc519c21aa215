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
     * Returns the orders for a turn. If it throws or runs out of memory, the loop sends the {@link #fallback} and
     * continues with the next turn.
     *
     * @param time how long the bot may think, so that there is still time to send; the loop does not enforce it
     */
    O play(S state, Duration time) throws InterruptedException;

    /** Returns what to send on a turn on which {@link #play} failed; by default nothing. */
    default Optional<O> fallback(S state) {
        return Optional.empty();
    }
}
