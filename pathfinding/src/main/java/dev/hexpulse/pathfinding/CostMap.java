package dev.hexpulse.pathfinding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What it costs to enter each cell of a grid. The cell that a unit starts on costs nothing, so a unit can always leave
 * it. A cost is any whole number from 0 up, or {@link #IMPASSABLE}.
 *
 * <p>A step has two prices. Its <i>points</i> are what the game charges: the cell's own cost, and any
 * {@linkplain #withStepCost extra for the direction}. Its <i>cost</i> is that and all {@linkplain #plus layers} of
 * dislike. Searches minimise cost, while ranges and turns are measured in points.
 *
 * @param <C> the type of a cell
 */
public final class CostMap<C> {
    /** The cost of a cell that cannot be entered. */
    public static final int IMPASSABLE = Integer.MAX_VALUE;

    record Weighted<C>(CostLayer<C> layer, int weight) {}

    private final Grid<C> grid;
    final CellCosts<C> base;
    final List<Weighted<C>> layers;
    final @Nullable ToIntBiFunction<? super C, ? super C> stepCost;

    // The layers again, flat, since a search reads them at every step.
    private final SparseInts[] prices;
    private final int[] weights;

    private CostMap(
            Grid<C> grid,
            CellCosts<C> base,
            List<Weighted<C>> layers,
            @Nullable ToIntBiFunction<? super C, ? super C> stepCost) {
        this.grid = grid;
        this.base = base;
        this.layers = layers;
        prices = new SparseInts[layers.size()];
        weights = new int[layers.size()];
        for (int i = 0; i < prices.length; i++) {
            prices[i] = layers.get(i).layer().costs;
            weights[i] = layers.get(i).weight();
        }
        this.stepCost = stepCost;
    }

    /**
     * Asks the function once for each cell, and keeps the answers. On a {@link GrowingGrid} it is also asked for each
     * cell that is added later, when the costs are next used.
     *
     * @throws IllegalArgumentException if a cost is negative
     */
    public static <C> CostMap<C> of(Grid<C> grid, ToIntFunction<? super C> costOfEntering) {
        return new CostMap<>(grid, new CellCosts<>(grid, costOfEntering), List.of(), null);
    }

    /** Returns a view of this map with a layer on top. It copies nothing, and follows later changes to both. */
    public CostMap<C> plus(CostLayer<C> layer) {
        return plus(layer, 1);
    }

    /**
     * Like {@link #plus(CostLayer)}, with the layer's prices multiplied: one layer can weigh more for a wounded unit.
     *
     * @throws IllegalArgumentException if the weight is below 1, or the layer is on another grid
     */
    public CostMap<C> plus(CostLayer<C> layer, int weight) {
        grid.requireSame(layer.grid, "a layer");
        Grid.requirePositive("a weight", weight);
        List<Weighted<C>> more = new ArrayList<>(layers);
        more.add(new Weighted<>(layer, weight));
        return new CostMap<>(grid, base, more, stepCost);
    }

    /**
     * Returns a view of this map in which a step takes extra points that depend on its direction, as for a climb. It
     * replaces any earlier such function.
     *
     * @param extra takes the cell left and the cell entered; gives 0 or more, or {@link #IMPASSABLE} for a step that
     *     cannot be made. It is asked during searches. If its answers change, call {@link DistanceField#rebuild()} on
     *     fields.
     */
    public CostMap<C> withStepCost(ToIntBiFunction<? super C, ? super C> extra) {
        return new CostMap<>(grid, base, layers, extra);
    }

    /** Returns the grid whose cells this prices. */
    public Grid<C> grid() {
        return grid;
    }

    /** Returns the cell's own cost, without layers or direction; {@link #IMPASSABLE} off the grid. */
    public int get(C cell) {
        return base.array()[grid.indexOf(cell)];
    }

    /**
     * Changes one cell's own cost, in constant time, for this map and every view of it.
     *
     * @throws IllegalArgumentException if the cost is negative or the cell is off the grid
     */
    public void set(C cell, int cost) {
        base.set(grid.require(cell), requireCost(cost, cell));
    }

    /** Returns the movement points of a step between neighbours, or {@link #IMPASSABLE}. */
    public int points(C from, C to) {
        return Sums.require(points(grid.require(from), grid.indexOf(to)), to);
    }

    /** Returns the points of a step between neighbours with all layers added, or {@link #IMPASSABLE}. */
    public int cost(C from, C to) {
        int index = grid.indexOf(to);
        return Sums.require(withLayers(points(grid.require(from), index), index), to);
    }

    int points(int from, int to) {
        return withDirection(base.array()[to], from, to);
    }

    int withDirection(int cost, int from, int to) {
        if (stepCost == null || cost == IMPASSABLE) {
            return cost;
        }
        C entered = grid.cellAt(to);
        int extra = requireCost(stepCost.applyAsInt(grid.cellAt(from), entered), entered);
        return extra == IMPASSABLE ? IMPASSABLE : Sums.add(cost, extra);
    }

    int withLayers(int cost, int cell) {
        int sum = cost;
        for (int i = 0; i < prices.length && sum != IMPASSABLE; i++) {
            int price = prices[i].get(cell);
            if (price != 0) {
                sum = price == IMPASSABLE ? IMPASSABLE : Sums.add(sum, (long) price * weights[i]);
            }
        }
        return sum;
    }

    static int requireCost(int cost, Object cell) {
        if (cost < 0) {
            throw new IllegalArgumentException("a cost cannot be negative, but is " + cost + " at " + cell
                    + "; for a cell that cannot be entered, use CostMap.IMPASSABLE");
        }
        return cost;
    }
}
