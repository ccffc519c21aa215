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
 * An aim on one terrain: which cells meet it, and how much it costs at least to get there.
 *
 * @param <C> the type of a cell
 */
public final class GoalHeuristic<C> {
    /** With more targets than this, working out the distance to each costs more than steering saves. */
    private static final int MAX_TARGETS_FOR_HEURISTIC = 8;

    private final CellIndex<C> cells;
    private final GoalSpec<C> spec;
    private final @Nullable IndexDistanceField<C> guidingField;

    /** The indices of the targets in order, if a route must end on one of them. */
    private final int[] ends;

    /** For a grid whose distance is only a bound. */
    private final @Nullable OpenGroundBfs<C> openGround;

    private final int costPerStep;
    private final int maxEstimatedSteps;

    // The commonest questions, about a few targets among plain hexes, are estimated without any call.
    private final @Nullable HexCellIndex hexes;
    private final int[] coordinates;
    private final int range;

    /** A search that may fall back on a closest approach cannot be led by a field. */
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

    /** A way that beats the distance takes a step to one of these cells, and goes on from there. */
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

    /** Returns a number of steps that no route from a cell undercuts. */
    public int minSteps(int cell) {
        return maxEstimatedSteps == 0 ? 0 : Math.min(maxEstimatedSteps, distance(cell));
    }

    /** Returns a cost that no route from a cell undercuts, or {@link CostMath#IMPASSABLE} if there is none. */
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

    /** Counts the steps on open ground until a target is in range; exactly, if they are no more than enough. */
    public int gap(int cell, int enough) {
        return openGround == null
                ? distance(cell)
                : Math.max(0, openGround.stepsTo(cell, (long) enough + spec.range()) - spec.range());
    }

    /** Tells whether a route may end on a cell, blockers aside. */
    public boolean isGoal(int cell) {
        if (ends.length > 0) {
            return ends.length == 1 ? cell == ends[0] : Arrays.binarySearch(ends, cell) >= 0;
        }
        Predicate<? super C> test = spec.test();
        return guidingField != null
                ? guidingField.isSource(cell)
                : test != null ? test.test(cells.cellAt(cell)) : gap(cell, 0) == 0;
    }

    /** Returns the index of the one cell that meets the aim, or {@link CellIndex#OUTSIDE}. */
    int onlyTarget() {
        return ends.length == 1 ? ends[0] : CellIndex.OUTSIDE;
    }

    /** Tells whether the aim lists its cells, and a unit can stop on none of them. */
    boolean allTargetsBlocked(TerrainView<C> terrain) {
        for (int end : ends) {
            if (terrain.allows(end, true) && terrain.costOfEntering(end) != CostMath.IMPASSABLE) {
                return false;
            }
        }
        return ends.length > 0;
    }
}
