package dev.hexpulse.hexgrid;

import java.util.List;

/**
 * The six diagonal directions. Each points from a hex's centre through one of its corners, and also names that corner.
 * Each lies between a {@link Direction} and the next one clockwise. The compass names are for pointy-top hexes.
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

    /** Returns the vector to the diagonal neighbour, for {@link Hex#plus}. It is two steps long. */
    public Hex vector() {
        return before.vector().plus(before.rotate(1).vector());
    }

    /** Rotates clockwise by {@code sixths} times 60 degrees. A negative number rotates anticlockwise. */
    public Diagonal rotate(int sixths) {
        return after(before.rotate(sixths));
    }

    /** Returns the diagonal that points the opposite way. */
    public Diagonal opposite() {
        return rotate(3);
    }
}
