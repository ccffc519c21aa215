package dev.hexpulse.pathfinding;

import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.SparseIntArray;

/**
 * An extra cost for entering each cell, such as danger or a penalty for unexplored cells. It changes which route is
 * cheapest, but takes no movement points. Add it to a map with {@link CostMap#plus}, which copies nothing.
 *
 * @param <C> the type of a cell
 */
public final class CostLayer<C> {
    final SparseIntArray costs = new SparseIntArray();
    final Grid<C> grid;

    private CostLayer(Grid<C> grid) {
        this.grid = grid;
    }

    /** Returns a new layer with cost 0 on every cell, including cells that are added to the grid later. */
    public static <C> CostLayer<C> on(Grid<C> grid) {
        return new CostLayer<>(grid);
    }

    /** Returns the cell's extra cost, or 0 if the cell is off the grid. */
    public int get(C cell) {
        return costs.get(grid.indices.indexOf(cell));
    }

    /**
     * Sets a cell's extra cost. {@link CostMap#IMPASSABLE} forbids entering the cell. A cell off the grid is ignored,
     * so you can set all cells of a shape that reaches over the edge.
     *
     * @throws IllegalArgumentException if the cost is negative
     */
    public void set(C cell, int cost) {
        costs.set(grid.indices.indexOf(cell), CostMath.requireCost(cost, cell));
    }

    /**
     * Adds to a cell's extra cost. A forbidden cell stays forbidden.
     *
     * @throws IllegalArgumentException if the amount is negative
     * @throws ArithmeticException if the sum is too large for an {@code int}
     */
    public void add(C cell, int amount) {
        int index = grid.indices.indexOf(cell);
        int before = costs.get(index);
        boolean forbidden = before == CostMap.IMPASSABLE || CostMath.requireCost(amount, cell) == CostMap.IMPASSABLE;
        costs.set(index, forbidden ? CostMap.IMPASSABLE : CostMath.require(CostMath.add(before, amount), cell));
    }

    /** Sets every cell back to 0, in time proportional to the cells that were set. */
    public void clear() {
        costs.clear();
    }
}
