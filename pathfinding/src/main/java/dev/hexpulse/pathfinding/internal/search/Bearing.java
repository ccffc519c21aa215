package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.internal.cells.Cells;
import dev.hexpulse.pathfinding.internal.cells.HexCells;
import dev.hexpulse.pathfinding.internal.cells.Surroundings;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import dev.hexpulse.pathfinding.internal.costs.Sums;
import dev.hexpulse.pathfinding.internal.costs.Terrain;
import dev.hexpulse.pathfinding.internal.field.Field;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An aim on one terrain: which cells meet it, and how much it costs at least to get there.
 *
 * @param <C> the type of a cell
 */
public final class Bearing<C> {
    /** With more targets than this, working out the distance to each costs more than steering saves. */
    private static final int MAX_TARGETS_TO_STEER_BY = 8;

    private final Cells<C> cells;
    private final Aim<C> aim;
    private final @Nullable Field<C> guide;

    /** The indices of the targets in order, if a route must end on one of them. */
    private final int[] ends;

    /** For a grid whose distance is only a bound. */
    private final @Nullable Surroundings<C> surroundings;

    private final int costPerStep;
    private final int mostSteps;

    // The commonest questions, about a few targets among plain hexes, are estimated without any call.
    private final @Nullable HexCells hexes;
    private final int[] coordinates;
    private final int range;

    /** A search that may fall back on a closest approach cannot be led by a field. */
    public Bearing(Terrain<C> terrain, Aim<C> aim, boolean closestApproach) {
        this.aim = aim;
        cells = terrain.cells;
        range = aim.range();
        guide = closestApproach ? null : aim.guide();
        List<C> targets = aim.targets();

        ends = new int[aim.range() == 0 && guide == null ? targets.size() : 0];
        for (int i = 0; i < ends.length; i++) {
            ends[i] = cells.indexOf(targets.get(i));
        }
        if (ends.length > 1) {
            Arrays.sort(ends);
        }
        surroundings =
                cells.isExact() || (aim.range() == 0 && !closestApproach) ? null : new Surroundings<>(cells, targets);
        boolean steers = aim.test() == null && targets.size() <= MAX_TARGETS_TO_STEER_BY;
        costPerStep = steers ? terrain.leastPerStep() : 0;
        mostSteps = !steers
                ? 0
                : terrain.isRegular()
                        ? Integer.MAX_VALUE
                        : Math.min(stepsVia(cells.shortcuts()), stepsVia(terrain.portalExits()));
        hexes = cells instanceof HexCells tiled && steers && guide == null && terrain.isRegular() ? tiled : null;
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
        for (int i = 0; i < aim.targets().size(); i++) {
            steps = Math.min(steps, cells.stepsTo(cell, aim.targets().get(i)));
        }
        return steps;
    }

    /** Returns a number of steps that no route from a cell undercuts. */
    public int leastSteps(int cell) {
        return mostSteps == 0 ? 0 : Math.min(mostSteps, distance(cell));
    }

    /** Returns a cost that no route from a cell undercuts, or {@link Sums#IMPASSABLE} if there is none. */
    public int leastCost(int cell) {
        if (hexes != null) {
            long steps = hexes.stepsTo(cell, coordinates[0], coordinates[1]);
            for (int i = 2; i < coordinates.length; i += 2) {
                long nearer = hexes.stepsTo(cell, coordinates[i], coordinates[i + 1]) - steps;
                steps += nearer & (nearer >> 63);
            }
            steps -= range;
            return Sums.add(0, costPerStep * (steps & ~(steps >> 63) & Integer.MAX_VALUE));
        }
        return guide != null ? guide.costAt(cell) : Sums.add(0, (long) costPerStep * leastSteps(cell));
    }

    /** Counts the steps on open ground until a target is in range; exactly, if they are no more than enough. */
    public int gap(int cell, int enough) {
        return surroundings == null
                ? distance(cell)
                : Math.max(0, surroundings.stepsTo(cell, (long) enough + aim.range()) - aim.range());
    }

    /** Tells whether a route may end on a cell, blockers aside. */
    public boolean isMetAt(int cell) {
        if (ends.length > 0) {
            return ends.length == 1 ? cell == ends[0] : Arrays.binarySearch(ends, cell) >= 0;
        }
        Predicate<? super C> test = aim.test();
        return guide != null ? guide.isSource(cell) : test != null ? test.test(cells.cellAt(cell)) : gap(cell, 0) == 0;
    }

    /** Returns the index of the one cell that meets the aim, or {@link Cells#OUTSIDE}. */
    int onlyEnd() {
        return ends.length == 1 ? ends[0] : Cells.OUTSIDE;
    }

    /** Tells whether the aim lists its cells, and a unit can stop on none of them. */
    boolean isHopeless(Terrain<C> terrain) {
        for (int end : ends) {
            if (terrain.allows(end, true) && terrain.costOfEntering(end) != Sums.IMPASSABLE) {
                return false;
            }
        }
        return ends.length > 0;
    }
}
