package dev.hexpulse.hexgrid.bitboard;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.board.NumberedBoard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Geometry for sets of cells on a board of up to 1,048,576 cells. A set is a plain {@code long[]} from {@link #newSet},
 * in which cell {@code i} is bit {@code i % 64} of word {@code i / 64}. Methods ignore the bits past the last cell, and
 * never set them. An array of the wrong length throws {@link IllegalArgumentException}.
 *
 * <p>The methods are those of {@link LongBitboards}, and some that replace the operators of a {@code long}. A method
 * with the parameter {@code into} overwrites that set with its result, and returns it. It may be the same array as any
 * other argument. Such methods allocate nothing, except that a first call may set up an index or the thread's working
 * memory. The methods that return a set and have no {@code into} make a new array.
 *
 * <p>Memory is linear in the number of cells. Any numbering works, but one by rows or in a spiral is several times as
 * fast as one without order.
 */
public final class ArrayBitboards extends Bitboards {
    private final int words = (size + 63) / 64;
    private final long[] none = newSet();
    private final long[] all = newSet();
    private final ArraySetMapping neighbors = new ArraySetMapping(adjacent);
    private final ArraySetMapping[] shifts = new ArraySetMapping[6];
    private final ArrayFloodFill floodFill;
    private volatile @Nullable RowIndex rowIndex;

    private ArrayBitboards(Iterable<Hex> hexes) {
        super(hexes, MAX_CELLS, TOO_MANY);
        for (int cell = 0; cell < size; cell++) {
            all[cell / 64] |= 1L << cell;
        }
        for (int direction = 0; direction < 6; direction++) {
            shifts[direction] = new ArraySetMapping(adjacent[direction]);
        }
        floodFill = new ArrayFloodFill(adjacent, neighbors, all);
    }

    /**
     * Numbers the hexes from 0, in the order in which they come.
     *
     * @throws IllegalArgumentException if a hex comes twice, or if there are more than 1,048,576
     */
    public static ArrayBitboards of(Iterable<Hex> hexes) {
        return new ArrayBitboards(hexes);
    }

    /** Keeps the board's own numbers, so that bit {@code i} is the contest's cell {@code i}. */
    public static ArrayBitboards of(NumberedBoard board) {
        return new ArrayBitboards(board.hexes());
    }

    /**
     * Numbers the hexes within a radius of {@link Hex#ORIGIN} in reading order: row by row, each from left to right.
     *
     * @throws IllegalArgumentException if the radius is negative or more than 590
     */
    public static ArrayBitboards hexagon(int radius) {
        return new ArrayBitboards(hexagonHexes(radius));
    }

    /**
     * Numbers a parallelogram, such as the board of the game of Hex, so that the hex {@code (q, r)} is cell {@code r *
     * width + q}. Both coordinates count from 0.
     *
     * @throws IllegalArgumentException if a side is negative, or if there are more than 1,048,576 cells
     */
    public static ArrayBitboards parallelogram(int width, int height) {
        return new ArrayBitboards(parallelogramHexes(width, height));
    }

    static long[] requireLength(long[] set, int words) {
        if (set.length != words) {
            throw new IllegalArgumentException("a set of this board has " + words + " words, not " + set.length);
        }
        return set;
    }

    private long[] checked(long[] set) {
        return requireLength(set, words);
    }

    private int wordOf(int cell) {
        if (cell < 0 || cell >= size) {
            throw new IndexOutOfBoundsException("no cell has the number " + cell);
        }
        return cell >> 6;
    }

    /** Returns a new empty set. */
    public long[] newSet() {
        return new long[words];
    }

    /** Returns a new set of all cells. */
    public long[] all() {
        return all.clone();
    }

    /** Returns a new set of the given hexes. Throws {@link IllegalArgumentException} if one is off the board. */
    public long[] setOf(Iterable<Hex> hexes) {
        long[] set = newSet();
        for (Hex hex : hexes) {
            add(set, requireCell(hex));
        }
        return set;
    }

    /** Returns the hexes of a set as an unmodifiable list, in the order of their numbers. */
    public List<Hex> hexesOf(long[] set) {
        List<Hex> hexes = new ArrayList<>();
        for (int cell = nextCell(set, 0); cell >= 0; cell = nextCell(set, cell + 1)) {
            hexes.add(hex(cell));
        }
        return Collections.unmodifiableList(hexes);
    }

    /** Puts a cell into a set, in place. Nothing changes if it is there already. */
    public void add(long[] set, int cell) {
        checked(set)[wordOf(cell)] |= 1L << cell;
    }

    /** Takes a cell out of a set, in place. Nothing changes if it is not there. */
    public void remove(long[] set, int cell) {
        checked(set)[wordOf(cell)] &= ~(1L << cell);
    }

    /** Tells whether a set holds a cell, in constant time. */
    public boolean contains(long[] set, int cell) {
        return (checked(set)[wordOf(cell)] & (1L << cell)) != 0;
    }

    /** Returns the number of cells in a set, in time linear in the number of words. */
    public int count(long[] set) {
        checked(set);
        int count = 0;
        for (int word = 0; word < words; word++) {
            count += Long.bitCount(set[word] & all[word]);
        }
        return count;
    }

    /** Returns the lowest cell of a set that is {@code from} or higher, or -1 if there is none. */
    public int nextCell(long[] set, int from) {
        checked(set);
        long wanted = -1L << from;
        for (int word = from >> 6; word < words; word++) {
            long bits = set[word] & all[word] & wanted;
            if (bits != 0) {
                return word * 64 + Long.numberOfTrailingZeros(bits);
            }
            wanted = -1;
        }
        return -1;
    }

    /** Writes the cells that are in both sets, as {@code first & second} does for a {@code long}. */
    public long[] and(long[] first, long[] second, long[] into) {
        checkAll(first, second, into);
        for (int word = 0; word < words; word++) {
            into[word] = first[word] & second[word] & all[word];
        }
        return into;
    }

    /** Writes the cells that are in either set, as {@code first | second} does for a {@code long}. */
    public long[] or(long[] first, long[] second, long[] into) {
        checkAll(first, second, into);
        for (int word = 0; word < words; word++) {
            into[word] = (first[word] | second[word]) & all[word];
        }
        return into;
    }

    /** Writes the cells that are only in the first set, as {@code first & ~second} does for a {@code long}. */
    public long[] andNot(long[] first, long[] second, long[] into) {
        checkAll(first, second, into);
        for (int word = 0; word < words; word++) {
            into[word] = first[word] & ~second[word] & all[word];
        }
        return into;
    }

    private void checkAll(long[] first, long[] second, long[] third) {
        checked(first);
        checked(second);
        checked(third);
    }

    /**
     * Writes the cells that are next to a cell of the set. That includes a cell of the set itself if it is next to
     * another one.
     */
    public long[] neighbors(long[] set, long[] into) {
        return neighbors.map(checked(set), checked(into));
    }

    /** Writes the set with each cell moved one step. Cells that leave the board are lost. */
    public long[] shift(long[] set, Direction direction, long[] into) {
        return shifts[index(direction)].map(checked(set), checked(into));
    }

    /** Returns a new set of the cells that have no neighbour in a direction, because the board ends or has a hole. */
    public long[] edge(Direction direction) {
        long[] edge = newSet();
        for (int cell = 0; cell < size; cell++) {
            if (neighbor(cell, direction) < 0) {
                add(edge, cell);
            }
        }
        return edge;
    }

    /**
     * Writes the cells within a {@linkplain #distance distance} of a cell, also those behind a hole. The time is linear
     * in the number of words and of the cells that it finds.
     */
    public long[] disc(int cell, int radius, long[] into) {
        return around(cell, radius, false, into);
    }

    /** Like {@link #disc}, but only the cells at exactly that distance. Radius 0 gives the cell alone. */
    public long[] ring(int cell, int radius, long[] into) {
        return around(cell, radius, true, into);
    }

    private long[] around(int cell, int radius, boolean ringOnly, long[] into) {
        requireNotNegative("radius", radius);
        Hex center = hex(cell);
        // Built on first use, so that a bundle without discs leaves it out. Two threads may both build it, harmlessly.
        RowIndex rows = rowIndex;
        if (rows == null) {
            rows = new RowIndex(this);
            rowIndex = rows;
        }
        Arrays.fill(checked(into), 0);
        rows.add(center, radius, ringOnly, into);
        return into;
    }

    /**
     * Writes the next {@code length} cells in a direction, without the cell itself. The ray ends early at the edge of
     * the board and at a hole, so {@code Integer.MAX_VALUE} gives the whole ray.
     */
    public long[] ray(int cell, Direction direction, int length, long[] into) {
        return ray(cell, direction, length, none, into);
    }

    /**
     * Like {@link #ray(int, Direction, int, long[])}, but the ray also ends at the first blocker, which it includes. A
     * blocker on the starting cell has no effect.
     */
    public long[] ray(int cell, Direction direction, int length, long[] blockers, long[] into) {
        requireNotNegative("length", length);
        long[] stops = checked(blockers) == checked(into) ? copy(blockers, ScratchSets.get(words)[0]) : blockers;
        int[] next = adjacent[index(direction)];
        int at = next[cell];
        Arrays.fill(into, 0);
        for (int step = 0; step < length && at >= 0; step++) {
            into[at >> 6] |= 1L << at;
            at = (stops[at >> 6] & (1L << at)) == 0 ? next[at] : -1;
        }
        return into;
    }

    /** Writes the union of the {@linkplain #ray rays} from all cells of a set. It costs one shift for each step. */
    public long[] rays(long[] set, Direction direction, int length, long[] into) {
        return rays(set, direction, length, none, into);
    }

    /** Like {@link #rays(long[], Direction, int, long[])}, but a ray ends at its first blocker, which it includes. */
    public long[] rays(long[] set, Direction direction, int length, long[] blockers, long[] into) {
        requireNotNegative("length", length);
        checkAll(set, blockers, into);
        long[][] scratch = ScratchSets.get(words);
        long[] front = copy(set, scratch[0]);
        long[] stops = copy(blockers, scratch[1]);
        Arrays.fill(into, 0);
        long moving = -1;
        for (int step = 0; step < length && moving != 0; step++) {
            long[] moved = shifts[index(direction)].map(front, scratch[2]);
            moving = 0;
            for (int word = 0; word < words; word++) {
                // A ray that came by earlier goes at least as far from here, so this one can end.
                front[word] = moved[word] & ~stops[word] & ~into[word];
                into[word] |= moved[word];
                moving |= front[word];
            }
        }
        return into;
    }

    private long[] copy(long[] set, long[] into) {
        System.arraycopy(set, 0, into, 0, words);
        return into;
    }

    /**
     * Writes the open cells that can be reached from a start through open cells. Starts that are not open are ignored.
     * It is a scanline fill on words. It expands each filled cell once, and at worst reads all words once for each step
     * to the furthest cell.
     */
    public long[] floodFill(long[] starts, long[] open, long[] into) {
        floodFill.fill(checked(starts), checked(open), none, checked(into));
        return into;
    }

    /**
     * Like {@link #floodFill(long[], long[], long[])}, but only the cells that a path of at most {@code steps} steps
     * reaches. It is a breadth-first search that finds each layer with one call of {@link #neighbors}.
     */
    public long[] floodFill(long[] starts, long[] open, int steps, long[] into) {
        requireNotNegative("steps", steps);
        checkAll(starts, open, into);
        long[][] scratch = ScratchSets.get(words);
        long[] allowed = copy(open, scratch[0]);
        long[] layer = copy(and(starts, open, into), scratch[1]);
        long added = -1;
        for (int step = 0; step < steps && added != 0; step++) {
            long[] around = neighbors.map(layer, scratch[2]);
            added = 0;
            for (int word = 0; word < words; word++) {
                layer[word] = around[word] & allowed[word] & ~into[word];
                into[word] |= layer[word];
                added |= layer[word];
            }
        }
        return into;
    }

    /**
     * Tells whether a path of open cells leads from a cell of one set to a cell of another. Both ends must be open too.
     * It is a {@linkplain #floodFill(long[], long[], long[]) flood fill} that stops as soon as it arrives.
     */
    public boolean connects(long[] from, long[] to, long[] open) {
        return floodFill.fill(checked(from), checked(open), checked(to), null);
    }
}
