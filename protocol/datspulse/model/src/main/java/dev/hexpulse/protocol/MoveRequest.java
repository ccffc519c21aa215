package dev.hexpulse.protocol;

import java.util.List;
import org.immutables.value.Value;

/** The body of {@code POST /api/move}. */
@Value.Immutable
public abstract class MoveRequest {
    MoveRequest() {}

    /** Makes a request, which may be empty. */
    public static MoveRequest of(List<Move> moves) {
        return ImmutableMoveRequest.of(moves);
    }

    /** Returns the orders. A later one for the same ant replaces the earlier. */
    @Value.Parameter
    public abstract List<Move> moves();
}
