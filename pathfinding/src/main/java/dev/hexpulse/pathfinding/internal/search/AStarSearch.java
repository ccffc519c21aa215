package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.cells.AdjacencyTable;
import dev.hexpulse.pathfinding.internal.collect.BucketQueue;
import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.MovementRules;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A* over indices, for any grid, costs and goal, without regard to turns. It is fast because:
 *
 * <ul>
 *   <li>one number for each cell is all its state: the lowest cost so far at its door, before its own is paid. So one
 *       comparison tells whether a step gains anything, and six are made without a branch;
 *   <li>only a step that gains is priced, from one array;
 *   <li>no parents are stored, and only what a search has touched is cleared;
 *   <li>a goal that is walled in is found out from its own side.
 * </ul>
 */
final class AStarSearch<C> {
    static final int UNREACHED = Integer.MAX_VALUE;

    private static final int FIRST_CHECK = 32;

    /** A probe may visit this share of the cells that the search has, and a few more. */
    private static final int CHECK_DIVISOR = 32;

    private static final int MIN_CHECK_BUDGET = 8;

    private final BucketQueue queue = new BucketQueue();

    private final PathReconstruction<C> reconstruction = new PathReconstruction<>(queue);
    private int[] costBeforeEntry = new int[0];
    private @Nullable EnclosedGoalCheck<C> enclosureCheck;
    private boolean overBudget;

    SearchOutcome<C> run(RouteQuery<C> query, GoalSpec<C> spec, MovementRules<C> movement, SearchLimits limits) {
        if (costBeforeEntry.length < query.entryCosts.known.length) {
            costBeforeEntry = new int[query.entryCosts.known.length];
            Arrays.fill(costBeforeEntry, UNREACHED);
        }
        overBudget = false;
        int least = query.heuristic.minCost(query.start);
        if (least == CostMath.IMPASSABLE) {
            return SearchOutcome.nothing();
        }
        queue.clear(least);
        queue.add(least, query.start, 0);
        costBeforeEntry[query.start] = 0;
        try {
            return search(query, spec, movement, limits);
        } finally {
            queue.fillCells(costBeforeEntry, UNREACHED);
        }
    }

    private SearchOutcome<C> search(
            RouteQuery<C> query, GoalSpec<C> spec, MovementRules<C> movement, SearchLimits limits) {
        boolean wantsClosest = limits.closestApproach() && spec.test() == null;
        AdjacencyTable links = query.terrain.links(true);
        int closest = query.start;
        int closestGap = Integer.MAX_VALUE;
        GraphCut cut = null;
        int nodes = 0;
        int checkpoint = Math.min(FIRST_CHECK, limits.maxNodes());
        for (int entry = queue.take(); entry != BucketQueue.EMPTY; entry = queue.take()) {
            int cell = queue.cell(entry);
            if (queue.value(entry) != costBeforeEntry[cell]) {
                continue;
            }
            int cost = costAt(query, cell);
            boolean isGoal = query.heuristic.isGoal(cell);
            if ((isGoal || wantsClosest) && (cell == query.start || query.terrain.allows(cell, true))) {
                if (isGoal) {
                    if (query.canUseLandmarks) {
                        query.entryCosts.landmarks().recordSearch(query.terrain, cell, nodes);
                    }
                    return SearchOutcome.of(reconstruction.reconstruct(query, movement, costBeforeEntry, cell, cost));
                }
                int gap = query.heuristic.gap(cell, closestGap);
                if (gap < closestGap || (gap == closestGap && cost < costAt(query, closest))) {
                    closest = cell;
                    closestGap = gap;
                }
            }
            if (nodes++ == checkpoint) {
                enclosureCheck = enclosureCheck == null ? new EnclosedGoalCheck<>() : enclosureCheck;
                int budget = MIN_CHECK_BUDGET + checkpoint / CHECK_DIVISOR;
                // Among portals, the first cell that is found so near need not be the cheapest.
                cut = wantsClosest && !query.terrain.hasExactDistance()
                        ? null
                        : enclosureCheck.findCut(
                                query, spec, wantsClosest ? closestGap - 1 : 0, budget, costBeforeEntry);
                if (cut != null || checkpoint == limits.maxNodes()) {
                    overBudget = cut == null;
                    break;
                }
                checkpoint = (int) Math.min(2L * checkpoint, limits.maxNodes());
            }
            expand(query, limits, links, cell, cost);
        }
        if (cut == null && !overBudget) {
            cut = new GraphCut(queue.cells(), false);
        }
        return new SearchOutcome<>(
                false,
                overBudget,
                wantsClosest
                        ? reconstruction.reconstruct(query, movement, costBeforeEntry, closest, costAt(query, closest))
                        : null,
                cut);
    }

    private int costAt(RouteQuery<C> query, int cell) {
        return cell == query.start ? 0 : CostMath.add(costBeforeEntry[cell], query.entryCosts.known[cell]);
    }

    private void expand(RouteQuery<C> query, SearchLimits limits, AdjacencyTable links, int cell, int cost) {
        int first = links.first(cell);
        int end = links.end(first);
        do {
            int improved = links.above(cell, first, costBeforeEntry, cost);
            for (; improved != 0; improved &= improved - 1) {
                relax(query, limits, cell, links.follow(cell, first + Integer.numberOfTrailingZeros(improved)), cost);
            }
            first += AdjacencyTable.BATCH;
        } while (first < end);
    }

    private void relax(RouteQuery<C> query, SearchLimits limits, int from, int cell, int cost) {
        int entryCost = query.entryCosts.of(cell);
        if (entryCost == CostMath.IMPASSABLE) {
            // No later step can beat this, so a wall is looked at once.
            costBeforeEntry[cell] = 0;
            queue.markTouched(cell);
            return;
        }
        int beforeEntry = cost;
        if (query.stepsDiffer) {
            int step = query.cost(from, cell);
            beforeEntry = step == CostMath.IMPASSABLE ? UNREACHED : CostMath.add(cost, step - entryCost);
        }
        int ahead = query.minCostFrom(cell, entryCost);
        if (beforeEntry >= costBeforeEntry[cell] || ahead == CostMath.IMPASSABLE) {
            return;
        }
        int estimate = CostMath.add(beforeEntry, (long) entryCost + ahead);
        // A closest approach may end anywhere within the budget, not just on the way to the goal.
        if (estimate > limits.maxCost()
                && (!limits.closestApproach() || CostMath.add(beforeEntry, entryCost) > limits.maxCost())) {
            overBudget = true;
            return;
        }
        costBeforeEntry[cell] = beforeEntry;
        queue.add(estimate, cell, beforeEntry);
    }
}
