package dev.hexpulse.hexgrid.bitboard;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.board.NumberedBoard;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Geometry for sets of cells on a board of up to 64 cells. A set is a plain {@code long}, in which bit {@code i} is
 * cell {@code i}. Combine sets with {@code &}, {@code |} and {@code ~}. Methods ignore the bits past the last cell, and
 * never set them.
 *
 * <p>Java turns an {@code int} into a {@code long} without a warning. So where a method takes a set, take care to pass
 * {@code 1L << cell} and not {@code cell}.
 *
 * <p>Only the conversion to hexes allocates, and the first call of {@link #ray}, which builds a table.
 */
public final class LongBitboards extends Bitboards {
    private final long all;
    private final LongSetMapping neighbors = new LongSetMapping(adjacent);
    private final LongSetMapping[] shifts = new LongSetMapping[6];

    /** As {@code [cell][radius]}, for each radius below the number of cells. No connected board is wider. */
    private final long[][] discs = new long[size][size];

    private volatile @Nullable RayTable rayTable;

    private LongBitboards(Iterable<Hex> hexes) {
        super(hexes, 64, "use ArrayBitboards for more cells than ");
        all = size == 0 ? 0 : -1L >>> (64 - size);
        for (int direction = 0; direction < 6; direction++) {
            shifts[direction] = new LongSetMapping(adjacent[direction]);
        }
        for (int cell = 0; cell < size; cell++) {
            long[] byRadius = discs[cell];
            for (int other = 0; other < size; other++) {
                int distance = distance(cell, other);
                if (distance < size) {
                    byRadius[distance] |= 1L << other;
                }
            }
            for (int radius = 1; radius < size; radius++) {
                byRadius[radius] |= byRadius[radius - 1];
            }
        }
    }

    /**
     * Numbers the hexes from 0, in the order in which they come.
     *
     * @throws IllegalArgumentException if a hex comes twice, or if there are more than 64
     */
    public static LongBitboards of(Iterable<Hex> hexes) {
        return new LongBitboards(hexes);
    }

    /** Keeps the board's own numbers, so that bit {@code i} is the contest's cell {@code i}. */
    public static LongBitboards of(NumberedBoard board) {
        return new LongBitboards(board.hexes());
    }

    /**
     * Numbers the hexes within a radius of {@link Hex#ORIGIN} in reading order: row by row, each from left to right.
     *
     * @throws IllegalArgumentException if the radius is negative or more than 4
     */
    public static LongBitboards hexagon(int radius) {
        return new LongBitboards(hexagonHexes(radius));
    }

    /**
     * Numbers a parallelogram, such as the board of the game of Hex, so that the hex {@code (q, r)} is cell {@code r *
     * width + q}. Both coordinates count from 0.
     *
     * @throws IllegalArgumentException if a side is negative, or if there are more than 64 cells
     */
    public static LongBitboards parallelogram(int width, int height) {
        return new LongBitboards(parallelogramHexes(width, height));
    }

    /** Returns the set of all cells. The complement of a set is {@code all() & ~set}. */
    public long all() {
        return all;
    }

    /** Returns the set of the given hexes. Throws {@link IllegalArgumentException} if one is off the board. */
    public long setOf(Iterable<Hex> hexes) {
        long set = 0;
        for (Hex hex : hexes) {
            set |= 1L << requireCell(hex);
        }
        return set;
    }

    /** Returns the hexes of a set as an unmodifiable list, in the order of their numbers. */
    public List<Hex> hexesOf(long set) {
        List<Hex> hexes = new ArrayList<>();
        for (long rest = set & all; rest != 0; rest &= rest - 1) {
            hexes.add(hex(Long.numberOfTrailingZeros(rest)));
        }
        return Collections.unmodifiableList(hexes);
    }

    /**
     * Returns the cells that are next to a cell of the set, in constant time. That includes a cell of the set itself if
     * it is next to another one.
     */
    public long neighbors(long set) {
        return neighbors.map(set);
    }

    /** Moves each cell of the set one step, in constant time. Cells that leave the board are lost. */
    public long shift(long set, Direction direction) {
        return shifts[index(direction)].map(set);
    }

    /** Returns the cells that have no neighbour in a direction, because the board ends there or has a hole. */
    public long edge(Direction direction) {
        return all & ~shift(all, direction.opposite());
    }

    /**
     * Returns the cells within a {@linkplain #distance distance} of a cell, also those behind a hole. It is one
     * look-up, unless the radius is {@link #size} or more.
     */
    public long disc(int cell, int radius) {
        requireNotNegative("radius", radius);
        if (radius < size) {
            return discs[cell][radius];
        }
        long disc = 0;
        for (int other = 0; other < size; other++) {
            if (distance(cell, other) <= radius) {
                disc |= 1L << other;
            }
        }
        return disc;
    }

    /** Like {@link #disc}, but only the cells at exactly that distance. Radius 0 gives the cell alone. */
    public long ring(int cell, int radius) {
        return disc(cell, radius) ^ (radius == 0 ? 0 : disc(cell, radius - 1));
    }

    /**
     * Returns the next {@code length} cells in a direction, without the cell itself. The ray ends early at the edge of
     * the board and at a hole, so {@code Integer.MAX_VALUE} gives the whole ray. It is one look-up.
     */
    public long ray(int cell, Direction direction, int length) {
        requireNotNegative("length", length);
        return rayTable().ray(cell, index(direction), length);
    }

    /**
     * Like {@link #ray(int, Direction, int)}, but the ray also ends at the first blocker, which it includes. A blocker
     * on the starting cell has no effect.
     */
    public long ray(int cell, Direction direction, int length, long blockers) {
        long ray = ray(cell, direction, length);
        // The bits may be in any order along the ray, so each blocker that is left removes what lies behind it.
        for (long rest = ray & blockers; rest != 0; rest &= (rest - 1) & ray) {
            ray &= ~ray(Long.numberOfTrailingZeros(rest), direction, Integer.MAX_VALUE);
        }
        return ray;
    }

    /** Built on first use, so that a bundle without rays leaves it out. Two threads may both build it, harmlessly. */
    private RayTable rayTable() {
        RayTable table = rayTable;
        if (table == null) {
            table = new RayTable(adjacent);
            rayTable = table;
        }
        return table;
    }

    /** Returns the union of the {@linkplain #ray rays} from all cells of a set. It costs one shift for each step. */
    public long rays(long set, Direction direction, int length) {
        return rays(set, direction, length, 0);
    }

    /** Like {@link #rays(long, Direction, int)}, but each ray ends at its first blocker, which it includes. */
    public long rays(long set, Direction direction, int length, long blockers) {
        requireNotNegative("length", length);
        long rays = 0;
        long front = set;
        for (int step = 0; step < length && front != 0; step++) {
            front = shift(front, direction);
            rays |= front;
            front &= ~blockers;
        }
        return rays;
    }

    /**
     * Returns the open cells that can be reached from a start through open cells. Starts that are not open are ignored.
     * It is a breadth-first search that finds each layer with one call of {@link #neighbors}.
     */
    public long floodFill(long starts, long open) {
        return floodFill(starts, open, 64);
    }

    /** Like {@link #floodFill(long, long)}, but only the cells that a path of at most {@code steps} steps reaches. */
    public long floodFill(long starts, long open, int steps) {
        requireNotNegative("steps", steps);
        long filled = starts & open & all;
        long before = 0;
        for (int left = steps; left != 0 && filled != before; left--) {
            before = filled;
            filled |= neighbors(filled) & open;
        }
        return filled;
    }

    /**
     * Tells whether a path of open cells leads from a cell of one set to a cell of another. Both ends must be open too.
     * It is a {@linkplain #floodFill flood fill} that stops as soon as it arrives.
     */
    public boolean connects(long from, long to, long open) {
        long filled = from & open & all;
        long before = 0;
        while ((filled & to) == 0 && filled != before) {
            before = filled;
            filled |= neighbors(filled) & open;
        }
        return (filled & to) != 0;
    }
}
