package dev.hexpulse.hexgrid;

import java.util.List;

/**
 * The six directions to a neighbour, in clockwise order on a screen whose rows grow downwards. The compass names are
 * for pointy-top hexes. On a flat-top map, each direction points 30 degrees further clockwise than its name says.
 */
public enum Direction {
    /** Axial (1, 0). */
    EAST(1, 0),
    /** Axial (0, 1). */
    SOUTH_EAST(0, 1),
    /** Axial (-1, 1). */
    SOUTH_WEST(-1, 1),
    /** Axial (-1, 0). */
    WEST(-1, 0),
    /** Axial (0, -1). */
    NORTH_WEST(0, -1),
    /** Axial (1, -1). */
    NORTH_EAST(1, -1);

    /** All six, clockwise from {@link #EAST}. Unlike {@code values()}, it is not copied for each use. */
    public static final List<Direction> ALL = List.of(values());

    final int dq;
    final int dr;

    Direction(int dq, int dr) {
        this.dq = dq;
        this.dr = dr;
    }

    /** Returns the vector of one step in this direction, for {@link Hex#plus}. */
    public Hex vector() {
        return new Hex(dq, dr);
    }

    /** Rotates clockwise by {@code sixths} times 60 degrees. A negative number rotates anticlockwise. */
    public Direction rotate(int sixths) {
        return ALL.get((ALL.indexOf(this) + Math.floorMod(sixths, 6)) % 6);
    }

    /** Returns the direction that points the opposite way. */
    public Direction opposite() {
        return rotate(3);
    }
}
