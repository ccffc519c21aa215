package dev.hexpulse.protocol;

import dev.hexpulse.hexgrid.Hex;

/** The properties that the team's own ants and enemy ants have in common. */
public abstract class Unit implements Located {
    Unit() {}

    @Override
    public abstract Hex position();

    /** Returns the protocol's {@code type} code, which tells {@link AntKind#UNKNOWN} kinds apart. */
    public abstract int kindCode();

    /** Returns the health left. An ant that died is listed once more, with 0. */
    public abstract int health();

    /** Returns what the ant carries; its JSON key is {@code food}. */
    public abstract Load load();

    /** Returns the kind that {@link #kindCode()} stands for. */
    public final AntKind kind() {
        return AntKind.of(kindCode());
    }

    /** Tells whether the ant has health left. A dead one takes no orders and blocks nothing. */
    public final boolean isAlive() {
        return health() > 0;
    }

    /** Tells whether the ant carries any food, however little. */
    public final boolean isLoaded() {
        return load().amount() > 0;
    }
}
