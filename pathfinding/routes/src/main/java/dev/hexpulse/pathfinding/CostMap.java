package dev.hexpulse.pathfinding;

import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.TerrainView;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;

/**
 * What it costs to enter each cell of a grid. A unit does not pay for its start cell, so it can always leave that cell.
 * A cost is any whole number from 0 up, or {@link #IMPASSABLE}.
 *
 * <p>A step is measured in two ways. Its <i>points</i> are the movement points that the game charges: the base cost of
 * the cell entered, plus any {@linkplain #withStepCost extra for the direction}. Its <i>cost</i> is its points plus all
 * {@linkplain #plus layers}, which say what your bot prefers to avoid. Searches minimise cost, while ranges and turns
 * are measured in points.
 *
 * @param <C> the type of a cell
 */
public final class CostMap<C> {
    /** The cost of a cell that cannot be entered. */
    public static final int IMPASSABLE = CostMath.IMPASSABLE;

    final TerrainView<C> terrain;
    private final Grid<C> grid;

    CostMap(Grid<C> grid, TerrainView<C> terrain) {
        this.grid = grid;
        this.terrain = terrain;
    }

    /**
     * Calls the function once for each cell, and stores the results as the base costs. On a {@link GrowingGrid}, it
     * calls the function for each new cell when the costs are next used.
     *
     * @throws IllegalArgumentException if a cost is negative
     */
    public static <C> CostMap<C> of(Grid<C> grid, ToIntFunction<? super C> costOfEntering) {
        return new CostMap<>(grid, new TerrainView<>(grid.indices, costOfEntering));
    }

    /**
     * Returns a view of this map with a layer's costs added. It copies nothing, and sees later changes to the map and
     * the layer.
     */
    public CostMap<C> plus(CostLayer<C> layer) {
        return plus(layer, 1);
    }

    /**
     * Like {@link #plus(CostLayer)}, but multiplies the layer's costs by {@code weight}. For example, a wounded unit
     * can give more weight to a layer of danger.
     *
     * @throws IllegalArgumentException if the weight is below 1, or the layer is on another grid
     */
    public CostMap<C> plus(CostLayer<C> layer, int weight) {
        grid.requireSame(layer.grid, "a layer");
        return new CostMap<>(grid, terrain.plus(layer.costs, Grid.requirePositive("a weight", weight)));
    }

    /**
     * Returns a view of this map in which a step takes extra points that depend on its direction, as for a climb. It
     * replaces any earlier such function.
     *
     * @param extra takes the cell that the unit leaves and the cell that it enters. It returns 0 or more, or
     *     {@link #IMPASSABLE} for a step that cannot be made. Searches call it as they run. If its results change, call
     *     {@link DistanceField#rebuild()} on each distance field.
     */
    public CostMap<C> withStepCost(ToIntBiFunction<? super C, ? super C> extra) {
        return new CostMap<>(grid, terrain.withStepCost(extra));
    }

    /** Returns the grid that these costs belong to. */
    public Grid<C> grid() {
        return grid;
    }

    /**
     * Returns the cell's base cost, without layers or direction, or {@link #IMPASSABLE} if the cell is off the grid.
     */
    public int get(C cell) {
        return terrain.base.array()[grid.indices.indexOf(cell)];
    }

    /**
     * Changes one cell's base cost, in constant time, for this map and every view of it.
     *
     * @throws IllegalArgumentException if the cost is negative or the cell is off the grid
     */
    public void set(C cell, int cost) {
        terrain.base.set(grid.indices.require(cell), CostMath.requireCost(cost, cell));
    }

    /** Returns the movement points of a step between neighbours, or {@link #IMPASSABLE}. */
    public int points(C from, C to) {
        return CostMath.require(terrain.points(grid.indices.require(from), grid.indices.indexOf(to)), to);
    }

    /** Returns the points of a step between neighbours with all layers added, or {@link #IMPASSABLE}. */
    public int cost(C from, C to) {
        int index = grid.indices.indexOf(to);
        return CostMath.require(terrain.costOfEntering(terrain.points(grid.indices.require(from), index), index), to);
    }
}
