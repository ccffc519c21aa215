package dev.hexpulse.hexgrid;

import java.util.List;

/**
 * The six ways out through a hex's corners, which also name those corners. Each lies between a {@link Direction} and
 * the next one clockwise. As with directions, the names suit pointy-top hexes.
 */
public enum Diagonal {
    /** Axial (1, 1). */
    SOUTH_EAST(Direction.EAST),
    /** Axial (-1, 2). */
    SOUTH(Direction.SOUTH_EAST),
    /** Axial (-2, 1). */
    SOUTH_WEST(Direction.SOUTH_WEST),
    /** Axial (-1, -1). */
    NORTH_WEST(Direction.WEST),
    /** Axial (1, -2). */
    NORTH(Direction.NORTH_WEST),
    /** Axial (2, -1). */
    NORTH_EAST(Direction.NORTH_EAST);

    /** All six, clockwise from the one after {@link Direction#EAST}. */
    public static final List<Diagonal> ALL = List.of(values());

    private final Direction before;

    Diagonal(Direction before) {
        this.before = before;
    }

    /** Returns the diagonal that lies 30 degrees clockwise of a direction. */
    public static Diagonal after(Direction direction) {
        return ALL.get(Direction.ALL.indexOf(direction));
    }

    /** Returns the direction that lies 30 degrees anticlockwise of this diagonal. */
    public Direction before() {
        return before;
    }

    /** Returns the jump as a hex, to add to another. It is two steps long. */
    public Hex vector() {
        return before.vector().plus(before.rotate(1).vector());
    }

    /** Turns clockwise by sixths of a circle; a negative number turns the other way. */
    public Diagonal rotate(int sixths) {
        return after(before.rotate(sixths));
    }

    /** Returns the diagonal that undoes this one. */
    public Diagonal opposite() {
        return rotate(3);
    }
}
