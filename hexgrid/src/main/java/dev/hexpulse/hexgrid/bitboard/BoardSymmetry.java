package dev.hexpulse.hexgrid.bitboard;

import dev.hexpulse.hexgrid.Axis;
import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rotation or a reflection that maps a board onto itself, from {@link Bitboards#symmetries}. Use it to treat
 * symmetric positions as one, for example in an opening book. It is immutable, and threads can share it.
 */
public final class BoardSymmetry {
    private final boolean reflection;
    private final int sixths;
    private final int[] images;
    private final int[] origins;
    private final ArraySetMapping arraySets;
    private final @Nullable LongSetMapping longSets;

    private BoardSymmetry(boolean reflection, int sixths, int[] images) {
        this.reflection = reflection;
        this.sixths = sixths;
        this.images = images;
        origins = new int[images.length];
        for (int cell = 0; cell < images.length; cell++) {
            origins[images[cell]] = cell;
        }
        arraySets = new ArraySetMapping(images);
        longSets = images.length <= 64 ? new LongSetMapping(images) : null;
    }

    static List<BoardSymmetry> allOf(Bitboards board) {
        List<BoardSymmetry> symmetries = new ArrayList<>();
        for (int candidate = 0; candidate < 12; candidate++) {
            int[] images = imagesOf(board, candidate >= 6, candidate % 6);
            if (images != null) {
                symmetries.add(new BoardSymmetry(candidate >= 6, candidate % 6, images));
            }
        }
        return Collections.unmodifiableList(symmetries);
    }

    /** Returns null if the turned board has another shape. */
    private static int @Nullable [] imagesOf(Bitboards board, boolean reflection, int sixths) {
        List<Hex> turned = new ArrayList<>();
        for (Hex hex : board.hexes()) {
            turned.add((reflection ? hex.reflect(Hex.ORIGIN, Axis.R) : hex).rotate(Hex.ORIGIN, sixths));
        }
        // Moving a shape keeps its reading order, so the only move that can fit joins the two first hexes.
        Hex move =
                turned.isEmpty() ? Hex.ORIGIN : Collections.min(board.hexes()).minus(Collections.min(turned));
        int[] images = new int[board.size];
        for (int cell = 0; cell < images.length; cell++) {
            images[cell] = board.numberOf(turned.get(cell).plus(move));
            if (images[cell] < 0) {
                return null;
            }
        }
        return images;
    }

    /** Tells whether it mirrors the board. A reflection first swaps east and west, and then rotates. */
    public boolean isReflection() {
        return reflection;
    }

    /** Returns the clockwise rotation in steps of 60 degrees, from 0 to 5. */
    public int sixths() {
        return sixths;
    }

    /** Returns the cell to which a cell goes. */
    public int mapCell(int cell) {
        return images[cell];
    }

    /** Returns the cell that goes to a cell. It turns a move on the mapped board back into one on the real board. */
    public int unmapCell(int cell) {
        return origins[cell];
    }

    /** Returns the direction that a step has on the mapped board. */
    public Direction mapDirection(Direction direction) {
        int index = Bitboards.index(direction);
        return Direction.EAST.rotate((reflection ? 3 - index : index) + sixths);
    }

    /**
     * Maps each cell of a set of {@link LongBitboards}, in constant time.
     *
     * @throws IllegalArgumentException if the board has more than 64 cells
     */
    public long mapSet(long set) {
        if (longSets == null) {
            throw new IllegalArgumentException("a set of " + images.length + " cells is a long[], not a long");
        }
        return longSets.map(set);
    }

    /**
     * Maps each cell of a set of {@link ArrayBitboards}. It overwrites and returns {@code into}, which may be
     * {@code set}.
     */
    public long[] mapSet(long[] set, long[] into) {
        int words = (images.length + 63) / 64;
        return arraySets.map(ArrayBitboards.requireLength(set, words), ArrayBitboards.requireLength(into, words));
    }

    @Override
    public String toString() {
        return "BoardSymmetry[" + (reflection ? "reflection, then " : "") + "rotation by " + 60 * sixths + " degrees]";
    }
}
