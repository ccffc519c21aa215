package dev.hexpulse.pathfinding.internal.costs;

import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import org.jspecify.annotations.Nullable;

/**
 * How a unit spends its movement points.
 *
 * @param <C> the type of a cell
 * @param points the movement points per turn, or {@link #ONE_STEP_PER_TURN}
 * @param rule null if a step simply takes its price
 */
public record MovementRules<C>(
        CellIndex<C> cells, int points, @Nullable PointsRule<C> rule) {
    /** The points of a turn when none were given: each step then takes a turn of its own. */
    public static final int ONE_STEP_PER_TURN = Integer.MAX_VALUE;

    /**
     * The internal form of a game's step rule.
     *
     * @param <C> the type of a cell
     */
    @FunctionalInterface
    public interface PointsRule<C> {
        /** Returns the points after the step; negative if it is not allowed now. */
        int pointsLeft(C from, C to, int price, int left);
    }

    /** Tells whether the unit has a number of points per turn, and so may make several steps in a turn. */
    public boolean hasPointsPerTurn() {
        return points != ONE_STEP_PER_TURN;
    }

    /** Returns a copy with another number of points per turn. */
    public MovementRules<C> withPoints(int others) {
        return new MovementRules<>(cells, Math.min(others, CostMath.TOO_LARGE), rule);
    }

    /** Returns the points left after a passable step, or a negative number if the unit has too few for it. */
    public int after(int from, int to, int price, int left) {
        if (rule == null) {
            return left - price;
        }
        int after = rule.pointsLeft(cells.cellAt(from), cells.cellAt(to), price, left);
        if (after > left) {
            throw new IllegalStateException("a StepRule cannot give points, but turned " + left + " into " + after
                    + " on entering " + cells.cellAt(to));
        }
        return after;
    }

    /** Tells whether a step can cost more than the cell that it enters, or be forbidden although the cell is not. */
    public boolean hasStepSpecificCosts(TerrainView<C> terrain) {
        return terrain.isDirected() || rule != null || terrain.base.highest() > points;
    }

    /** Returns the cost of a step for a unit with all its points, or {@link CostMath#IMPASSABLE}. */
    public int cost(TerrainView<C> terrain, int from, int to) {
        int price = terrain.points(from, to);
        return price == CostMath.IMPASSABLE || after(from, to, price, points) < 0
                ? CostMath.IMPASSABLE
                : terrain.costOfEntering(price, to);
    }
}
