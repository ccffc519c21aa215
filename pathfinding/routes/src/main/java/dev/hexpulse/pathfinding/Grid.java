package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Topology;
import dev.hexpulse.pathfinding.internal.cells.AdjacencyTable;
import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.turns.SearchDispatcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The cells that units can stand on, and which of them are neighbours. Get one from {@link Grids}. A grid holds no
 * costs, so many {@link CostMap}s can share it. It also holds the working memory of searches, so keep one grid for the
 * whole round.
 *
 * <p>{@link #neighbors} lists only cells of the grid. {@link #distance} ignores holes in the grid, and accepts cells
 * off the grid too.
 *
 * @param <C> the type of a cell
 */
public class Grid<C> implements Topology<C> {
    /** The most cells that a grid can have. */
    public static final int MAX_CELLS = CellIndex.MAX_CELLS;

    final CellIndex<C> indices;
    final SearchDispatcher<C> searches = new SearchDispatcher<>();

    Grid(CellIndex<C> indices) {
        this.indices = indices;
    }

    /** Counts the cells. */
    public int size() {
        return indices.size();
    }

    /** Tells whether the cell is part of the grid, whatever it costs. */
    public final boolean contains(C cell) {
        return indices.indexOf(cell) != CellIndex.OUTSIDE;
    }

    /**
     * Iterates over all cells without building a list. The order is row by row or, if you listed the cells yourself,
     * the order in which you listed them.
     */
    public final Iterable<C> cells() {
        return new GridCellIterable<>(indices);
    }

    @Override
    public final List<C> neighbors(C cell) {
        int index = indices.indexOf(cell);
        List<C> neighbors = new ArrayList<>();
        AdjacencyTable links = indices.links();
        for (int link = links.first(index), end = links.end(link); index != CellIndex.OUTSIDE && link < end; link++) {
            int next = links.follow(index, link);
            if (indices.isCell(next)) {
                neighbors.add(indices.cellAt(next));
            }
        }
        return Collections.unmodifiableList(neighbors);
    }

    @Override
    public int distance(C from, C to) {
        return indices.distance(from, to);
    }

    final void requireSame(Grid<?> other, String what) {
        if (!equals(other)) {
            throw new IllegalArgumentException(what + " must be made on the same Grid object as the costs");
        }
    }

    static int requirePositive(String name, int value) {
        if (value < 1) {
            throw new IllegalArgumentException(name + " must be at least 1, but is " + value);
        }
        return value;
    }
}
