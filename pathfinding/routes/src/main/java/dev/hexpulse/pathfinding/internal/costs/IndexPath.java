package dev.hexpulse.pathfinding.internal.costs;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A route as cell indices, with the costs that it had when it was found. It is immutable: never write to its arrays.
 *
 * @param <C> the type of a cell
 */
public final class IndexPath<C> {
    /** The unit's grid and movement rules. */
    public final MovementRules<C> movement;

    /** The start cell, which is not among the steps. */
    public final int start;

    /** The cells that it enters. */
    public final int[] steps;

    /** The movement points of each step. */
    public final int[] points;

    /** The total cost, including layers. */
    public final int cost;

    /** For each turn, the number of steps made by its end; null for one step a turn. */
    public final int @Nullable [] turnEnds;

    /** Throws {@link ArithmeticException} if the cost has overflowed. */
    public IndexPath(
            MovementRules<C> movement, int start, int[] steps, int[] points, int cost, int @Nullable [] turnEnds) {
        this.movement = movement;
        this.start = start;
        this.steps = steps;
        this.points = points;
        this.cost = cost < CostMath.TOO_LARGE
                ? cost
                : CostMath.require(cost, movement.cells().cellAt(steps[steps.length - 1]));
        this.turnEnds = turnEnds;
    }

    /** Creates a path, and reads the points of each step from a terrain. */
    public static <C> IndexPath<C> over(
            TerrainView<C> terrain, MovementRules<C> movement, int start, int[] steps, int cost) {
        int[] points = new int[steps.length];
        for (int i = 0; i < steps.length; i++) {
            points[i] = terrain.points(i == 0 ? start : steps[i - 1], steps[i]);
        }
        return new IndexPath<>(movement, start, steps, points, cost, null);
    }

    /** Returns the cell on which the unit is after this many steps. */
    public int after(int made) {
        return made == 0 ? start : steps[made - 1];
    }

    /** Returns the last step, or the start if there is none. */
    public int end() {
        return after(steps.length);
    }

    /** Returns the same steps, split into these turns. */
    public IndexPath<C> withTurnEnds(int[] ends) {
        return new IndexPath<>(movement, start, steps, points, cost, ends);
    }

    /** Ends each turn on the farthest cell where a terrain allows a stop, or if none does, on the farthest of all. */
    public int[] greedyTurnEnds(int pointsPerTurn, @Nullable TerrainView<C> stops) {
        int[] ends = new int[steps.length];
        int turns = 0;
        for (int made = 0; made < steps.length; made = ends[turns++]) {
            int farthest = made;
            for (int left = pointsPerTurn; farthest < steps.length; farthest++) {
                left = movement.after(after(farthest), steps[farthest], points[farthest], left);
                if (left < 0) {
                    break;
                }
            }
            if (farthest == made) {
                throw new IllegalArgumentException(
                        "entering " + movement.cells().cellAt(steps[made]) + " takes " + points[made]
                                + " points, but a turn has only " + pointsPerTurn);
            }
            int end = farthest;
            while (end > made && stops != null && !stops.allows(steps[end - 1], true)) {
                end--;
            }
            ends[turns] = end == made ? farthest : end;
        }
        return Arrays.copyOf(ends, turns);
    }
}
