package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.cells.AdjacencyTable;
import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.cells.OpenGroundBfs;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import dev.hexpulse.pathfinding.internal.costs.CostMath;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A flood fill backwards from the goal, over a limited number of cells. It detects an enclosed goal, for which A* would
 * otherwise search the whole map. It takes time linear in its budget.
 */
final class EnclosedGoalCheck<C> {
    /** Marks a cell of the goal's region in the search's own array, until the check ends. */
    private static final int SEEN = -1;

    private final IntList region = new IntList();
    private final IntList open = new IntList();

    /**
     * Returns a cut around all cells within {@code gap} steps of the goal, or null if it finds none within the budget.
     */
    @Nullable
    GraphCut findCut(RouteQuery<C> query, GoalSpec<C> spec, int gap, int budget, int[] costBeforeEntry) {
        CellIndex<C> cells = query.terrain.cells;
        long range = (long) spec.range() + gap;
        if (spec.test() != null || spec.targets().size() > budget || range > Math.sqrt(budget)) {
            return null;
        }
        List<C> ends = range <= 0 ? spec.targets() : new OpenGroundBfs<>(cells, spec.targets()).within(range, budget);
        if (ends == null) {
            return null;
        }
        try {
            for (int i = 0; i < ends.size(); i++) {
                int end = cells.indexOf(ends.get(i));
                if (query.terrain.allows(end, true)
                        && query.entryCosts.of(end) != CostMath.IMPASSABLE
                        && !visit(end, costBeforeEntry)) {
                    return null;
                }
            }
            if (!fillsWithinBudget(query, budget, costBeforeEntry)) {
                return null;
            }
            BitSet inside = new BitSet();
            for (int i = 0; i < region.size(); i++) {
                inside.set(region.get(i));
            }
            return new GraphCut(inside, true);
        } finally {
            for (int i = 0; i < region.size(); i++) {
                costBeforeEntry[region.get(i)] = AStarSearch.UNREACHED;
            }
            region.truncate(0);
        }
    }

    /** Adds a cell to the region. Returns false if the forward search has reached it, so the goal is not enclosed. */
    private boolean visit(int cell, int[] costBeforeEntry) {
        if (costBeforeEntry[cell] == AStarSearch.UNREACHED) {
            costBeforeEntry[cell] = SEEN;
            region.add(cell);
        }
        return costBeforeEntry[cell] == SEEN;
    }

    private boolean fillsWithinBudget(RouteQuery<C> query, int budget, int[] costBeforeEntry) {
        AdjacencyTable links = query.terrain.links(false);
        // The newest cell comes first, since its neighbours are the likeliest to be new.

        open.truncate(0);
        for (int i = 0; i < region.size(); i++) {
            open.add(region.get(i));
        }
        while (open.size() > 0) {
            int cell = open.get(open.size() - 1);
            open.truncate(open.size() - 1);
            for (int link = links.first(cell), end = links.end(link); link < end; link++) {
                int from = links.follow(cell, link);
                if (costBeforeEntry[from] != SEEN
                        && (from == query.start || query.entryCosts.of(from) != CostMath.IMPASSABLE)
                        && query.cost(from, cell) != CostMath.IMPASSABLE) {
                    if (!visit(from, costBeforeEntry) || region.size() > budget) {
                        return false;
                    }
                    open.add(from);
                }
            }
        }
        return true;
    }
}
