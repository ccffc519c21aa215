package dev.hexpulse.pathfinding;

import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.MovementRules;
import dev.hexpulse.pathfinding.internal.field.IndexDistanceField;
import dev.hexpulse.pathfinding.internal.search.GoalSpec;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The cheapest way between every cell and the nearest of some sources: towards them if it came from
 * {@link Pathfinder#fieldTo}, away from them if from {@link Pathfinder#fieldFrom}. One field serves any number of
 * units.
 *
 * <p>It is never stale. When costs, layers or lasting blockers have changed, the next question repairs just the cells
 * that the changes affect, and the answers are those of a field built anew, ties included. Because of that, a field
 * must not be shared between threads unless {@link #repair()} was called after the last change.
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
     * Computes the whole field anew. That is only needed if a {@link CostMap#withStepCost} function changed its
     * answers.
     */
    public void rebuild() {
        field.rebuild();
    }

    /** Brings the field up to date now, instead of at the next question. After very many changes it rebuilds. */
    public void repair() {
        field.repair();
    }

    /**
     * Returns the cost of the cheapest way; 0 on a source, and empty if there is none or the cell is off the grid.
     *
     * @throws ArithmeticException if it is too large for an {@code int}
     */
    public OptionalInt cost(C cell) {
        repair();
        int index = cells.indexOf(cell);
        int cost = index == CellIndex.OUTSIDE ? CostMap.IMPASSABLE : field.costAt(index);
        return cost == CostMap.IMPASSABLE ? OptionalInt.empty() : OptionalInt.of(CostMath.require(cost, cell));
    }

    /**
     * Returns the neighbour that is next on the way towards the sources; empty on a source, and where there is no way.
     */
    public Optional<C> nextStep(C cell) {
        if (cost(cell).isEmpty() || field.isSource(cells.indexOf(cell))) {
            return Optional.empty();
        }
        return Optional.of(cells.cellAt(field.nextTowardsSource(cells.indexOf(cell))));
    }

    /** Returns the whole way as a unit walks it: from the cell to a goal, or from a source to the cell. */
    public Optional<Route<C>> route(C cell) {
        return cost(cell).isEmpty()
                ? Optional.empty()
                : Optional.of(new Route<>(field.path(
                        cells.indexOf(cell), new MovementRules<>(cells, MovementRules.ONE_STEP_PER_TURN, null))));
    }

    /**
     * Returns the field's goals as a goal whose searches the field steers, so that they visit little more than the
     * route itself. Search it with the pathfinder that made the field, or one that adds layers or blockers after those.
     *
     * @throws IllegalStateException if the field leads away from its sources
     */
    public Goal<C> asGoal() {
        if (!field.towards) {
            throw new IllegalStateException("only a field from Pathfinder.fieldTo can steer a search");
        }
        return new Goal<>(new GoalSpec<>(field.sources, 0, null, field, null));
    }
}
