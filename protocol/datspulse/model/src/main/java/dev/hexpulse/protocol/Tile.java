package dev.hexpulse.protocol;

import dev.hexpulse.hexgrid.Hex;
import org.immutables.value.Value;

/** One hex of ground. It never changes within a round. */
@Value.Immutable
public abstract class Tile implements Located {
    Tile() {}

    /** Makes a tile of a known kind. */
    public static Tile of(Hex position, TileKind kind, int cost) {
        return of(position, kind.code(), cost);
    }

    /** Makes a tile from the protocol's {@code type} code, which need not be a known one. */
    public static Tile of(Hex position, int kindCode, int cost) {
        return ImmutableTile.of(position, kindCode, cost);
    }

    @Override
    @Value.Parameter
    public abstract Hex position();

    /** Returns the protocol's {@code type} code, which tells {@link TileKind#UNKNOWN} kinds apart. */
    @Value.Parameter
    public abstract int kindCode();

    /**
     * Returns the movement points that it costs to enter the tile. It means nothing for rock: ask
     * {@link #isPassable()}.
     */
    @Value.Parameter
    public abstract int cost();

    /** Returns the kind that {@link #kindCode()} stands for. */
    public final TileKind kind() {
        return TileKind.of(kindCode());
    }

    /** Tells whether this is anything but rock. An anthill is passable for its own team only. */
    public final boolean isPassable() {
        return kind() != TileKind.ROCK;
    }
}
