package dev.hexpulse.client.loop;

import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.OrderError;
import dev.hexpulse.protocol.Registration;
import java.util.List;

/**
 * Is told what a {@link TurnLoop} does, on the loop's own thread, so it should be quick. Every method does nothing by
 * default.
 */
public interface PlayListener {
    /** The team is in a round, which may still be in its lobby. */
    default void registered(Registration registration) {}

    /** There is nothing to play just now, for this reason. It may be said many times over. */
    default void waiting(String reason) {}

    /** A new turn has come, and the bot is about to play it. */
    default void turnSeen(Arena arena) {}

    /** The server has taken the orders for this turn in time, and dropped those that the errors name. */
    default void ordersSent(Arena arena, MoveRequest orders, List<OrderError> errors) {}

    /** The server did not confirm the orders for this turn in time. */
    default void ordersLost(Arena arena, MoveRequest orders) {}

    /** The round is over; this is the last turn of it that was seen. */
    default void roundEnded(Arena last) {}
}
