package dev.hexpulse.hexgrid;

import java.util.List;

/**
 * The six steps to a neighbour, clockwise on a screen whose rows grow downwards. The names suit pointy-top hexes; on a
 * flat-top map each points 30 degrees further clockwise than its name.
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

    /** Returns the step as a hex, to add to another. */
    public Hex vector() {
        return new Hex(dq, dr);
    }

    /** Turns clockwise by sixths of a circle; a negative number turns the other way. */
    public Direction rotate(int sixths) {
        return ALL.get((ALL.indexOf(this) + Math.floorMod(sixths, 6)) % 6);
    }

    /** Returns the direction that undoes this one. */
    public Direction opposite() {
        return rotate(3);
    }
}
