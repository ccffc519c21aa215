package dev.hexpulse.client.transport.polling;

import java.util.Optional;

/**
 * Receives the events of a {@link PollingLoop}. The loop calls it on its own thread, so it should return quickly. Every
 * method does nothing by default. If a method throws, the loop stops.
 *
 * @param <S> what the team sees on a turn
 * @param <O> its orders for a turn
 */
public interface PollListener<S, O> {
    /**
     * Called when the team has joined a round, which may not have started yet. It is never called for a contest without
     * registration.
     */
    default void joined() {}

    /**
     * Called when the loop has to wait. The reason continues the word "waiting", as in "for the next round". The same
     * reason may come many times.
     */
    default void waiting(String reason) {}

    /** Called for each new turn, before the bot plays it. */
    default void turnSeen(S state) {}

    /**
     * Called when the server has accepted the orders for this turn. Its reply may hold a state, which may list errors
     * in the orders.
     */
    default void ordersSent(S state, O orders, Optional<S> reply) {}

    /** Called when the server did not confirm the orders for this turn in time. */
    default void ordersLost(S state, O orders) {}

    /** Called when the round is over, with the last state that the loop saw. */
    default void roundEnded(S last) {}
}
