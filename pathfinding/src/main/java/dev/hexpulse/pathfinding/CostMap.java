package dev.hexpulse.pathfinding;

import java.util.function.ToIntFunction;

/**
 * What it costs to enter each cell of a grid, in movement points. The cell that a unit starts on costs nothing, so a
 * unit can always leave it. A cost is any whole number from 0 up, or {@link #IMPASSABLE}.
 *
 * @param <C> the type of a cell
 */
public final class CostMap<C> {
    /** The cost of a cell that cannot be entered. */
    public static final int IMPASSABLE = Integer.MAX_VALUE;

    private final Grid<C> grid;
    private final CellCosts<C> base;

    private CostMap(Grid<C> grid, CellCosts<C> base) {
        this.grid = grid;
        this.base = base;
    }

    /**
     * Asks the function once for each cell, and keeps the answers. On a {@link GrowingGrid} it is also asked for each
     * cell that is added later, when the costs are next used.
     *
     * @throws IllegalArgumentException if a cost is negative
     */
    public static <C> CostMap<C> of(Grid<C> grid, ToIntFunction<? super C> costOfEntering) {
        return new CostMap<>(grid, new CellCosts<>(grid, costOfEntering));
    }

    /** Returns the grid whose cells this prices. */
    public Grid<C> grid() {
        return grid;
    }

    /** Returns the cell's own cost; {@link #IMPASSABLE} off the grid. */
    public int get(C cell) {
        return base.array()[grid.indexOf(cell)];
    }

    /**
     * Changes one cell's cost, in constant time. Later searches see it.
     *
     * @throws IllegalArgumentException if the cost is negative or the cell is off the grid
     */
    public void set(C cell, int cost) {
        base.set(grid.require(cell), requireCost(cost, cell));
    }

    CellCosts<C> base() {
        return base;
    }

    static int requireCost(int cost, Object cell) {
        if (cost < 0) {
            throw new IllegalArgumentException("a cost cannot be negative, but is " + cost + " at " + cell
                    + "; for a cell that cannot be entered, use CostMap.IMPASSABLE");
        }
        return cost;
    }
}
