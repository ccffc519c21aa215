package dev.hexpulse.protocol;

import dev.hexpulse.hexgrid.Hex;
import java.util.List;
import org.immutables.value.Value;

/** An order for one ant, for the coming turn only. */
@Value.Immutable
public abstract class Move {
    Move() {}

    /** Makes an order. It does not check the path; the server does that. */
    public static Move of(String antId, List<Hex> path) {
        return ImmutableMove.of(antId, path);
    }

    /** Returns the {@link Ant#id()} of the ant that is to walk. */
    @Value.Parameter
    public abstract String antId();

    /** Returns the hexes to enter, in order, without the one that the ant stands on. An empty path means stay. */
    @Value.Parameter
    public abstract List<Hex> path();
}
