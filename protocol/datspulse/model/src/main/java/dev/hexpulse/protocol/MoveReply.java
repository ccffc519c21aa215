package dev.hexpulse.protocol;

import java.util.List;
import org.immutables.value.Value;

/**
 * The reply to {@code POST /api/move}. The server drops an invalid order completely, and keeps the other orders of the
 * request.
 */
@Value.Immutable
public abstract class MoveReply {
    MoveReply() {}

    /** Makes a reply; {@link OrderError#parse} turns the server's texts into errors. */
    public static MoveReply of(Arena arena, List<OrderError> errors) {
        return ImmutableMoveReply.of(arena, errors);
    }

    /** Returns the current turn, in which {@link Ant#move()} shows the orders that were accepted. */
    @Value.Parameter
    public abstract Arena arena();

    /** Returns one error for each order that was dropped. */
    @Value.Parameter
    public abstract List<OrderError> errors();
}
