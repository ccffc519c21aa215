package dev.hexpulse.hexgrid.bitboard;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.board.NumberedBoard;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What {@link LongBitboards} and {@link ArrayBitboards} have in common: the numbers of a board's cells, from 0 to
 * {@code size() - 1}. The board may have any shape, holes and unconnected parts. Its coordinates {@code q} and
 * {@code r} must lie within 100,000,000 of zero.
 *
 * <p>It is immutable, so all game states and all threads can share one. A number that is not a cell throws
 * {@link IndexOutOfBoundsException}. A negative radius, length or number of steps throws
 * {@link IllegalArgumentException}.
 */
public abstract class Bitboards {
    static final int MAX_CELLS = 1 << 20;
    static final String TOO_MANY = "a bitboard cannot have more cells than ";

    final int size;

    /** The neighbour of each cell in each direction, as {@code [direction][cell]}; -1 if it is off the board. */
    final int[][] adjacent;

    private final List<Hex> hexes = new ArrayList<>();
    private final Map<Hex, Integer> numbers = new HashMap<>();

    // Set-up uses no lambda, stream or string concatenation, since the first of each costs a cold JVM milliseconds.
    Bitboards(Iterable<Hex> cells, int limit, String tooMany) {
        for (Hex hex : cells) {
            require(hexes.size() < limit, tooMany, limit);
            long farthest = Math.max(Math.abs((long) hex.q()), Math.abs((long) hex.r()));
            require(farthest <= 100_000_000, "a coordinate is past 100,000,000: ", hex);
            require(numbers.put(hex, hexes.size()) == null, "a hex is listed twice: ", hex);
            hexes.add(hex);
        }
        size = hexes.size();
        adjacent = new int[6][size];
        for (Direction direction : Direction.ALL) {
            for (int cell = 0; cell < size; cell++) {
                adjacent[index(direction)][cell] = numberOf(hex(cell).neighbor(direction));
            }
        }
    }

    /**
     * Returns the position in {@link Direction#ALL}. Unlike {@code indexOf}, an enum's comparison is one subtraction.
     */
    static int index(Direction direction) {
        return direction.compareTo(Direction.EAST);
    }

    // These two list their hexes without HexBounds, which would add about 2,000 characters to a bundle.
    static List<Hex> hexagonHexes(int radius) {
        requireNotNegative("radius", radius);
        require(3.0 * radius * (radius + 1.0) < MAX_CELLS, TOO_MANY, MAX_CELLS);
        List<Hex> hexes = new ArrayList<>();
        for (int r = -radius; r <= radius; r++) {
            for (int q = -radius - Math.min(r, 0); q <= radius - Math.max(r, 0); q++) {
                hexes.add(new Hex(q, r));
            }
        }
        return hexes;
    }

    static List<Hex> parallelogramHexes(int width, int height) {
        requireNotNegative("width", width);
        requireNotNegative("height", height);
        require((long) width * height <= MAX_CELLS, TOO_MANY, MAX_CELLS);
        List<Hex> hexes = new ArrayList<>();
        for (int cell = 0; cell < width * height; cell++) {
            hexes.add(new Hex(cell % width, cell / width));
        }
        return hexes;
    }

    static void require(boolean condition, String problem, Object value) {
        if (!condition) {
            throw new IllegalArgumentException(problem + value);
        }
    }

    static void requireNotNegative(String name, int value) {
        if (value < 0) {
            throw new IllegalArgumentException("negative " + name + ": " + value);
        }
    }

    /** Returns the number of cells. */
    public final int size() {
        return size;
    }

    /** Returns all hexes as an unmodifiable list, indexed by cell number. */
    public final List<Hex> hexes() {
        return Collections.unmodifiableList(hexes);
    }

    /** Returns the hex of a cell. It is the inverse of {@link #numberOf}. */
    public final Hex hex(int cell) {
        return hexes.get(cell);
    }

    /** Returns the number of the cell on a hex, or {@link NumberedBoard#NONE}, which is -1, for a hex off the board. */
    public final int numberOf(Hex hex) {
        return numbers.getOrDefault(hex, -1);
    }

    /** Returns the cell one step away, or {@link NumberedBoard#NONE}, which is -1, if that is off the board. */
    public final int neighbor(int cell, Direction direction) {
        return adjacent[index(direction)][cell];
    }

    /** Returns the number of steps between two cells as {@link Hex#distanceTo} counts them, straight across holes. */
    public final int distance(int from, int to) {
        return hex(from).distanceTo(hex(to));
    }

    /**
     * Returns those of the 6 rotations and 6 reflections that map the board onto itself. Their centre need not be a
     * hex. The identity is first, then come the other rotations by growing angle, and then the reflections. Each call
     * computes them again, in time linear in the number of cells, so keep the list.
     */
    public final List<BoardSymmetry> symmetries() {
        return BoardSymmetry.allOf(this);
    }

    final int requireCell(Hex hex) {
        int cell = numberOf(hex);
        require(cell >= 0, "a hex is not on the board: ", hex);
        return cell;
    }
}
