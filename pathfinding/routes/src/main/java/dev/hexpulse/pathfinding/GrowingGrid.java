package dev.hexpulse.pathfinding;

import dev.hexpulse.pathfinding.internal.cells.CellIndex;

/**
 * A grid that gains cells as a map is explored. The cost maps, layers and blockers on it grow with it: a new cell gets
 * its cost from the function that made the cost map. Cells may lie anywhere, however far apart.
 *
 * @param <C> the type of a cell
 */
public final class GrowingGrid<C> extends Grid<C> {
    GrowingGrid(CellIndex<C> indices) {
        super(indices);
    }

    /**
     * Adds a cell and links it to those of its neighbours that are there already, in constant time.
     *
     * @return false if the grid had the cell already
     * @throws IllegalArgumentException if the grid would have more than {@link #MAX_CELLS}
     */
    public boolean add(C cell) {
        return indices.add(cell);
    }
}
