package dev.hexpulse.pathfinding;

import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.SparseIntArray;

/**
 * How much a unit dislikes entering each cell, on top of the ground: danger, say, or a price for the unknown. It steers
 * routes but takes no movement points. Lay it over a map with {@link CostMap#plus}; nothing is copied.
 *
 * @param <C> the type of a cell
 */
public final class CostLayer<C> {
    final SparseIntArray costs = new SparseIntArray();
    final Grid<C> grid;

    private CostLayer(Grid<C> grid) {
        this.grid = grid;
    }

    /** Starts with 0 on every cell, also on those that the grid gains later. */
    public static <C> CostLayer<C> on(Grid<C> grid) {
        return new CostLayer<>(grid);
    }

    /** Returns the cell's price; 0 off the grid. */
    public int get(C cell) {
        return costs.get(grid.indices.indexOf(cell));
    }

    /**
     * Sets a cell's price; {@link CostMap#IMPASSABLE} forbids it. A cell off the grid is ignored, so that a shape can
     * be painted without clipping it.
     *
     * @throws IllegalArgumentException if the price is negative
     */
    public void set(C cell, int cost) {
        costs.set(grid.indices.indexOf(cell), CostMath.requireCost(cost, cell));
    }

    /**
     * Raises a cell's price. A forbidden cell stays forbidden.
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
