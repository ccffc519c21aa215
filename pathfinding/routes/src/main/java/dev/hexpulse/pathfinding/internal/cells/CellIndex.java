package dev.hexpulse.pathfinding.internal.cells;

import dev.hexpulse.hexgrid.Topology;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import java.util.Locale;

/**
 * Gives each cell of a grid an index that never changes, so arrays by index only ever grow. As a {@link Topology} it is
 * the <i>open ground</i>: all cells without any obstacles, also beyond the edges of the grid.
 *
 * @param <C> the type of a cell
 */
public abstract class CellIndex<C> implements Topology<C> {
    /** The most cells that a grid can have. */
    public static final int MAX_CELLS = 1 << 24;

    /** The index of everything off the grid. Like all padding it is impassable, so searches need no bounds test. */
    public static final int OUTSIDE = 0;

    CellIndex() {}

    /** Counts the cells. */
    public abstract int size();

    /** Returns the length that an array needs to have a slot for every index, padding included. */
    public abstract int slots();

    /** Returns {@link #OUTSIDE} for a cell that is not on the grid. */
    public abstract int indexOf(C cell);

    /** Returns the index of the cell that comes at this position, from 0, in the grid's own order. */
    public abstract int indexAt(int place);

    /** Returns the cell with this index. The result is undefined for padding. */
    public abstract C cellAt(int index);

    /** Tells whether an index belongs to a cell, and not to padding. */
    public boolean isCell(int index) {
        return index != OUTSIDE && indexOf(cellAt(index)) == index;
    }

    /**
     * Returns the <i>place</i> of a cell: the index of the ground that a unit there occupies. Six poses share one
     * place.
     */
    public int placeOf(int index) {
        return index;
    }

    /** Returns the adjacency table, which is valid until the grid grows. Every link has a reverse link. */
    public abstract AdjacencyTable links();

    /** Equals {@code distance(cellAt(index), target)}, without making the cell. */
    public abstract int stepsTo(int index, C target);

    /** Tells whether {@link #distance} is known to count the steps on open ground, and not just to bound them. */
    public boolean isExact() {
        return true;
    }

    /** Lists the cells with a link that {@link #distance} takes for more than one step. */
    public IntList shortcuts() {
        return new IntList();
    }

    /** Adds a cell, if this kind of grid can grow, and tells whether it was new. */
    public boolean add(C cell) {
        throw new UnsupportedOperationException();
    }

    /** Like {@link #indexOf}, but throws {@link IllegalArgumentException} for a cell that is off the grid. */
    public final int require(C cell) {
        int index = indexOf(cell);
        if (index == OUTSIDE) {
            throw new IllegalArgumentException(cell + " is not on the grid");
        }
        return index;
    }

    /** Throws {@link IllegalArgumentException} for a grid of more than {@link #MAX_CELLS} cells. */
    public static void requireWithinLimit(double cells) {
        if (cells > MAX_CELLS) {
            throw new IllegalArgumentException(
                    String.format(Locale.ROOT, "the grid has %,.0f cells, but the limit is %,d", cells, MAX_CELLS));
        }
    }
}
