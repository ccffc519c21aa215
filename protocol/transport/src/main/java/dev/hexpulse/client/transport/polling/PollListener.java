package dev.hexpulse.client.transport.polling;

import java.util.Optional;

/**
 * Is told what a {@link PollingLoop} does, on the loop's own thread, so it should be quick. Every method does nothing
 * by default, and one that throws ends play.
 *
 * @param <S> what the team sees on a turn
 * @param <O> its orders for a turn
 */
public interface PollListener<S, O> {
    /** The team is in a round, which may still be in its lobby. A contest without registration never says so. */
    default void joined() {}

    /** There is nothing to play just now. The reason reads on from "waiting", and may be said many times over. */
    default void waiting(String reason) {}

    /** A new turn has come, and the bot is about to play it. */
    default void turnSeen(S state) {}

    /** The server has taken the orders for this turn. Its reply may hold a state, with complaints about them. */
    default void ordersSent(S state, O orders, Optional<S> reply) {}

    /** The server did not confirm the orders for this turn in time. */
    default void ordersLost(S state, O orders) {}

    /** The round is over; this is the last turn of it that was seen. */
    default void roundEnded(S last) {}
}
