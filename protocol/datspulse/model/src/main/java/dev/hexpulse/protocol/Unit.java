package dev.hexpulse.protocol;

import dev.hexpulse.hexgrid.Hex;

/** What can be seen of any ant, the team's own or an enemy's. */
public abstract class Unit implements Located {
    Unit() {}

    @Override
    public abstract Hex position();

    /** Returns the wire's {@code type}, which tells {@link AntKind#UNKNOWN} kinds apart. */
    public abstract int kindCode();

    /** Returns the health left. An ant that died is listed once more, with 0. */
    public abstract int health();

    /** Returns what the ant carries; the wire calls it {@code food}. */
    public abstract Load load();

    /** Names the {@link #kindCode()}. */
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
