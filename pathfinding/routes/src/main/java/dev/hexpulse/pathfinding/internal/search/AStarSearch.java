package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.cells.AdjacencyTable;
import dev.hexpulse.pathfinding.internal.collect.BucketQueue;
import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.MovementRules;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A* (Hart, Nilsson and Raphael, "A Formal Basis for the Heuristic Determination of Minimum Cost Paths", 1968) over
 * cell indices, for any grid, costs and goal. It ignores turns. With small step costs, it takes O(E + C) time for E
 * links visited and a route of cost C. With large ones, it takes O(E log E). It is fast because:
 *
 * <ul>
 *   <li>the only state of a cell is the lowest known cost of reaching it, without its own entry cost. So one comparison
 *       tells whether a step is an improvement, and six comparisons run without a branch;
 *   <li>it reads the entry cost only for an improving step, and from one array;
 *   <li>it stores no parents, and clears only the cells that it has touched;
 *   <li>{@link EnclosedGoalCheck} detects an enclosed goal early.
 * </ul>
 */
final class AStarSearch<C> {
    static final int UNREACHED = Integer.MAX_VALUE;

    private static final int FIRST_CHECK = 32;

    /** The check for an enclosed goal may visit one cell for this many that A* has expanded, plus a minimum. */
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
                // With portals, the first cell found at this distance from the goal need not be the cheapest.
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
            // No later step can improve on 0, so an impassable cell is looked at only once.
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
