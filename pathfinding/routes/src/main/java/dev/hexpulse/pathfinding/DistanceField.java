package dev.hexpulse.pathfinding;

import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.MovementRules;
import dev.hexpulse.pathfinding.internal.field.IndexDistanceField;
import dev.hexpulse.pathfinding.internal.search.GoalSpec;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The cheapest route between every cell and the nearest of some source cells, also known as a Dijkstra map or a flow
 * field. The routes lead to the sources if the field came from {@link Pathfinder#fieldTo}, and away from them if it
 * came from {@link Pathfinder#fieldFrom}. Any number of units can share one field.
 *
 * <p>A field is always up to date. After costs, layers or permanent blockers have changed, the next query recomputes
 * only the affected cells. The results equal those of a new field, ties included. Since a query may write to the field,
 * call {@link #repair()} after the last change before you share it between threads.
 *
 * @param <C> the type of a cell
 */
public final class DistanceField<C> {
    private final IndexDistanceField<C> field;
    private final CellIndex<C> cells;

    DistanceField(IndexDistanceField<C> field) {
        this.field = field;
        cells = field.terrain.cells;
    }

    /**
     * Recomputes the whole field. You need this only if a {@link CostMap#withStepCost} function now returns other
     * values.
     */
    public void rebuild() {
        field.rebuild();
    }

    /** Updates the field now, instead of at the next query. After very many changes it recomputes the whole field. */
    public void repair() {
        field.repair();
    }

    /**
     * Returns the cost of the cheapest route between the cell and a source. It is 0 on a source, and empty if there is
     * no route or the cell is off the grid.
     *
     * @throws ArithmeticException if it is too large for an {@code int}
     */
    public OptionalInt cost(C cell) {
        repair();
        int index = cells.indexOf(cell);
        int cost = index == CellIndex.OUTSIDE ? CostMap.IMPASSABLE : field.costAt(index);
        return cost == CostMap.IMPASSABLE ? OptionalInt.empty() : OptionalInt.of(CostMath.require(cost, cell));
    }

    /** Returns the next cell towards the sources. It is empty on a source, and if there is no route. */
    public Optional<C> nextStep(C cell) {
        if (cost(cell).isEmpty() || field.isSource(cells.indexOf(cell))) {
            return Optional.empty();
        }
        return Optional.of(cells.cellAt(field.nextTowardsSource(cells.indexOf(cell))));
    }

    /** Returns the whole route in walking order: from the cell to a goal, or from a source to the cell. */
    public Optional<Route<C>> route(C cell) {
        return cost(cell).isEmpty()
                ? Optional.empty()
                : Optional.of(new Route<>(field.path(
                        cells.indexOf(cell), new MovementRules<>(cells, MovementRules.ONE_STEP_PER_TURN, null))));
    }

    /**
     * Returns a goal that ends on any of this field's sources. A search for it uses the field as its heuristic, and so
     * visits few cells besides the route. Use it with the pathfinder that made the field, or with one that you derive
     * from it by adding layers or blockers.
     *
     * @throws IllegalStateException if the field came from {@link Pathfinder#fieldFrom}
     */
    public Goal<C> asGoal() {
        if (!field.towards) {
            throw new IllegalStateException("only a field from Pathfinder.fieldTo can be used as a goal");
        }
        return new Goal<>(new GoalSpec<>(field.sources, 0, null, field, null));
    }
}
