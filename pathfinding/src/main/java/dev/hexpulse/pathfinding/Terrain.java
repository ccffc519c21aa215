package dev.hexpulse.pathfinding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/** Costs and blockers together: all that decides whether a step can be made, and at what price. Cells are indices. */
final class Terrain<C> {
    final CostMap<C> costs;
    final Grid<C> grid;
    final List<Blockers<C>> blockers;
    /** What the blockers forbid to enter, flat, since a search reads it at every step. */
    private final SparseInts[] walls;

    Terrain(CostMap<C> costs, List<Blockers<C>> blockers) {
        this.costs = costs;
        this.grid = costs.grid();
        this.blockers = blockers;
        walls = new SparseInts[blockers.size()];
        Arrays.setAll(walls, i -> blockers.get(i).noPass);
    }

    Terrain<C> with(Blockers<C> more) {
        grid.requireSame(more.grid, "blockers");
        List<Blockers<C>> all = new ArrayList<>(blockers);
        all.add(more);
        return new Terrain<>(costs, all);
    }

    /** Tells whether the cells' own costs are all the prices that there are. */
    boolean hasPlainCosts() {
        return costs.layers.isEmpty() && costs.stepCost == null;
    }

    /** Adds layers and lasting blockers to the points of entering a cell. */
    int costOfEntering(int points, int cell) {
        for (SparseInts wall : walls) {
            if (wall.get(cell) != 0) {
                return CostMap.IMPASSABLE;
            }
        }
        return costs.withLayers(points, cell);
    }

    boolean allows(int cell, boolean stopping) {
        for (int i = 0; i < blockers.size(); i++) {
            if (!blockers.get(i).allows(cell, stopping)) {
                return false;
            }
        }
        return true;
    }

    boolean allowsOnTurn(int cell, boolean stopping, long turn) {
        for (int i = 0; i < blockers.size(); i++) {
            if (!blockers.get(i).allowsOnTurn(cell, stopping, turn)) {
                return false;
            }
        }
        return true;
    }

    boolean isBlockedForNow(int cell, long turn) {
        return blockers.stream().anyMatch(some -> some.hasSpell(cell, true, turn));
    }

    boolean isTimed() {
        for (int i = 0; i < blockers.size(); i++) {
            if (blockers.get(i).isTimed()) {
                return true;
            }
        }
        return false;
    }

    int settledFrom() {
        return blockers.stream().mapToInt(Blockers::settledFrom).max().orElse(Integer.MIN_VALUE);
    }

    /** Visits at least every cell on which a layer or a blocker changes the cost of entering. */
    void forEachOverlaidCell(IntConsumer action) {
        costs.layers.forEach(weighted -> weighted.layer().costs.forEachTouched(action));
        blockers.forEach(some -> some.noPass.forEachTouched(action));
    }

    List<Journal> journals() {
        List<Journal> journals = new ArrayList<>(List.of(costs.base.journal));
        costs.layers.forEach(weighted -> journals.add(weighted.layer().journal));
        blockers.forEach(some -> journals.add(some.journal));
        return journals;
    }

    /** Tells whether this is the other terrain with perhaps more on top, so that no step here is cheaper than there. */
    boolean includes(Terrain<C> other) {
        return costs.base.equals(other.costs.base)
                && (other.costs.stepCost == null || other.costs.stepCost.equals(costs.stepCost))
                && startsWith(costs.layers, other.costs.layers)
                && startsWith(blockers, other.blockers);
    }

    private static boolean startsWith(List<?> list, List<?> prefix) {
        for (int i = 0; i < prefix.size(); i++) {
            if (i == list.size() || !list.get(i).equals(prefix.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** Makes the route that enters these cells, which are listed from the last to the first. */
    Route<C> route(int start, IntList backwards, int cost) {
        int count = backwards.size();
        List<C> steps = new ArrayList<>(count);
        int[] points = new int[count];
        int from = start;
        for (int i = 0; i < count; i++) {
            int to = backwards.get(count - 1 - i);
            steps.add(grid.cellAt(to));
            points[i] = costs.points(from, to);
            from = to;
        }
        return new Route<>(
                grid.cellAt(start), steps, points, count == 0 ? cost : Sums.require(cost, steps.get(count - 1)), null);
    }
}
