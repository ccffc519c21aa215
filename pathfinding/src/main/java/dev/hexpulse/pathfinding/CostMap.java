package dev.hexpulse.pathfinding;

import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.TerrainView;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;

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
    public static final int IMPASSABLE = CostMath.IMPASSABLE;

    final TerrainView<C> terrain;
    private final Grid<C> grid;

    CostMap(Grid<C> grid, TerrainView<C> terrain) {
        this.grid = grid;
        this.terrain = terrain;
    }

    /**
     * Asks the function once for each cell, and keeps the answers. On a {@link GrowingGrid} it is also asked for each
     * cell that is added later, when the costs are next used.
     *
     * @throws IllegalArgumentException if a cost is negative
     */
    public static <C> CostMap<C> of(Grid<C> grid, ToIntFunction<? super C> costOfEntering) {
        return new CostMap<>(grid, new TerrainView<>(grid.indices, costOfEntering));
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
        return new CostMap<>(grid, terrain.plus(layer.costs, Grid.requirePositive("a weight", weight)));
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
        return new CostMap<>(grid, terrain.withStepCost(extra));
    }

    /** Returns the grid whose cells this prices. */
    public Grid<C> grid() {
        return grid;
    }

    /** Returns the cell's own cost, without layers or direction; {@link #IMPASSABLE} off the grid. */
    public int get(C cell) {
        return terrain.base.array()[grid.indices.indexOf(cell)];
    }

    /**
     * Changes one cell's own cost, in constant time, for this map and every view of it.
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
