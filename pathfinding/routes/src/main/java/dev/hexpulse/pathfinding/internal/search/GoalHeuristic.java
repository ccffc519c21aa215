package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.cells.HexCellIndex;
import dev.hexpulse.pathfinding.internal.cells.OpenGroundBfs;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.TerrainView;
import dev.hexpulse.pathfinding.internal.field.IndexDistanceField;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The goal test and the admissible heuristic of A*, for one goal on one terrain.
 *
 * @param <C> the type of a cell
 */
public final class GoalHeuristic<C> {
    /** With more targets than this, computing the distance to each takes more time than the heuristic saves. */
    private static final int MAX_TARGETS_FOR_HEURISTIC = 8;

    private final CellIndex<C> cells;
    private final GoalSpec<C> spec;
    private final @Nullable IndexDistanceField<C> guidingField;

    /** The sorted indices of the targets, if a route must end exactly on one of them. */
    private final int[] ends;

    /** Counts exact steps on a grid whose distance is only a lower bound. */
    private final @Nullable OpenGroundBfs<C> openGround;

    private final int costPerStep;
    private final int maxEstimatedSteps;

    // A fast path without virtual calls for the commonest query: a few targets on a plain hex grid.
    private final @Nullable HexCellIndex hexes;
    private final int[] coordinates;
    private final int range;

    /** If the search needs a closest approach, the goal's distance field is not used as the heuristic. */
    public GoalHeuristic(TerrainView<C> terrain, GoalSpec<C> spec, boolean closestApproach) {
        this.spec = spec;
        cells = terrain.cells;
        range = spec.range();
        guidingField = closestApproach ? null : spec.guidingField();
        List<C> targets = spec.targets();

        ends = new int[spec.range() == 0 && guidingField == null ? targets.size() : 0];
        for (int i = 0; i < ends.length; i++) {
            ends[i] = cells.indexOf(targets.get(i));
        }
        if (ends.length > 1) {
            Arrays.sort(ends);
        }
        openGround =
                cells.isExact() || (spec.range() == 0 && !closestApproach) ? null : new OpenGroundBfs<>(cells, targets);
        boolean usesDistance = spec.test() == null && targets.size() <= MAX_TARGETS_FOR_HEURISTIC;
        costPerStep = usesDistance ? terrain.minPointsPerStep() : 0;
        maxEstimatedSteps = !usesDistance
                ? 0
                : terrain.hasExactDistance()
                        ? Integer.MAX_VALUE
                        : Math.min(stepsVia(cells.shortcuts()), stepsVia(terrain.portalExits()));
        hexes = cells instanceof HexCellIndex tiled
                        && usesDistance
                        && guidingField == null
                        && terrain.hasExactDistance()
                ? tiled
                : null;
        coordinates = new int[hexes == null ? 0 : 2 * targets.size()];
        for (int i = 0; i < coordinates.length; i += 2) {
            coordinates[i] = ((Hex) targets.get(i / 2)).q();
            coordinates[i + 1] = ((Hex) targets.get(i / 2)).r();
        }
    }

    /** Returns a lower bound on the steps of a route that takes a shortcut or a portal to one of these exits. */
    private int stepsVia(IntList exits) {
        long steps = Integer.MAX_VALUE;
        for (int i = 0; i < exits.size(); i++) {
            steps = Math.min(steps, Math.max(0, 1L + stepsToAny(exits.get(i)) - range));
        }
        return (int) steps;
    }

    private int distance(int cell) {
        return Math.max(0, stepsToAny(cell) - range);
    }

    private int stepsToAny(int cell) {

        int steps = Integer.MAX_VALUE;
        for (int i = 0; i < spec.targets().size(); i++) {
            steps = Math.min(steps, cells.stepsTo(cell, spec.targets().get(i)));
        }
        return steps;
    }

    /** Returns a lower bound on the steps from a cell to the goal. */
    public int minSteps(int cell) {
        return maxEstimatedSteps == 0 ? 0 : Math.min(maxEstimatedSteps, distance(cell));
    }

    /**
     * Returns a lower bound on the cost from a cell to the goal, or {@link CostMath#IMPASSABLE} if there is no route.
     */
    public int minCost(int cell) {
        if (hexes != null) {
            long steps = hexes.stepsTo(cell, coordinates[0], coordinates[1]);
            for (int i = 2; i < coordinates.length; i += 2) {
                long nearer = hexes.stepsTo(cell, coordinates[i], coordinates[i + 1]) - steps;
                steps += nearer & (nearer >> 63);
            }
            steps -= range;
            return CostMath.add(0, costPerStep * (steps & ~(steps >> 63) & Integer.MAX_VALUE));
        }
        return guidingField != null ? guidingField.costAt(cell) : CostMath.add(0, (long) costPerStep * minSteps(cell));
    }

    /** Counts the steps, ignoring obstacles, until a target is in range. The count is exact up to {@code enough}. */
    public int gap(int cell, int enough) {
        return openGround == null
                ? distance(cell)
                : Math.max(0, openGround.stepsTo(cell, (long) enough + spec.range()) - spec.range());
    }

    /** Tells whether a route may end on a cell. It ignores blockers. */
    public boolean isGoal(int cell) {
        if (ends.length > 0) {
            return ends.length == 1 ? cell == ends[0] : Arrays.binarySearch(ends, cell) >= 0;
        }
        Predicate<? super C> test = spec.test();
        return guidingField != null
                ? guidingField.isSource(cell)
                : test != null ? test.test(cells.cellAt(cell)) : gap(cell, 0) == 0;
    }

    /** Returns the index of the only cell that satisfies the goal, or else {@link CellIndex#OUTSIDE}. */
    int onlyTarget() {
        return ends.length == 1 ? ends[0] : CellIndex.OUTSIDE;
    }

    /** Tells whether the goal is a list of cells, and a unit can stop on none of them. */
    boolean allTargetsBlocked(TerrainView<C> terrain) {
        for (int end : ends) {
            if (terrain.allows(end, true) && terrain.costOfEntering(end) != CostMath.IMPASSABLE) {
                return false;
            }
        }
        return ends.length > 0;
    }
}
