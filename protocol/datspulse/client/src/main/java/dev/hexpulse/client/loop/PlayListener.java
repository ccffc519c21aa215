package dev.hexpulse.client.loop;

import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.OrderError;
import dev.hexpulse.protocol.Registration;
import java.util.List;

/**
 * Receives the events of a {@link TurnLoop}. The loop calls it on its own thread, so each method should return quickly.
 * Every method does nothing by default.
 */
public interface PlayListener {
    /** Called when the team has registered for a round. The round may still be in its lobby. */
    default void registered(Registration registration) {}

    /** Called when there is no turn to play at the moment. It may be called many times with the same reason. */
    default void waiting(String reason) {}

    /** Called when a new turn has arrived, just before the bot plays it. */
    default void turnSeen(Arena arena) {}

    /** Called when the server has received this turn's orders in time. It rejected those that the errors name. */
    default void ordersSent(Arena arena, MoveRequest orders, List<OrderError> errors) {}

    /** Called when the server did not confirm the orders for this turn in time. */
    default void ordersLost(Arena arena, MoveRequest orders) {}

    /** Called when the round is over, with the last turn of it that the team saw. */
    default void roundEnded(Arena last) {}
}
