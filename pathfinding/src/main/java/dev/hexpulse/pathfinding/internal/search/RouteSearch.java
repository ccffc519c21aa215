package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.cells.Links;
import dev.hexpulse.pathfinding.internal.collect.BucketQueue;
import dev.hexpulse.pathfinding.internal.costs.Pace;
import dev.hexpulse.pathfinding.internal.costs.Sums;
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
final class RouteSearch<C> {
    static final int UNREACHED = Integer.MAX_VALUE;

    private static final int FIRST_PROBE = 32;

    /** A probe may visit this share of the cells that the search has, and a few more. */
    private static final int PROBE_SHARE = 32;

    private static final int SMALLEST_PROBE = 8;

    private final BucketQueue queue = new BucketQueue();

    private final ReadBack<C> readBack = new ReadBack<>(queue);
    private int[] door = new int[0];
    private @Nullable Probe<C> probe;
    private boolean overBudget;

    Finding<C> run(Query<C> query, Aim<C> aim, Pace<C> pace, Limits limits) {
        if (door.length < query.prices.known.length) {
            door = new int[query.prices.known.length];
            Arrays.fill(door, UNREACHED);
        }
        overBudget = false;
        int least = query.bearing.leastCost(query.start);
        if (least == Sums.IMPASSABLE) {
            return Finding.nothing();
        }
        queue.clear(least);
        queue.add(least, query.start, 0);
        door[query.start] = 0;
        try {
            return search(query, aim, pace, limits);
        } finally {
            queue.fillCells(door, UNREACHED);
        }
    }

    private Finding<C> search(Query<C> query, Aim<C> aim, Pace<C> pace, Limits limits) {
        boolean wantsClosest = limits.closestApproach() && aim.test() == null;
        Links links = query.terrain.links(true);
        int closest = query.start;
        int closestGap = Integer.MAX_VALUE;
        Divide divide = null;
        int nodes = 0;
        int checkpoint = Math.min(FIRST_PROBE, limits.maxNodes());
        for (int entry = queue.take(); entry != BucketQueue.EMPTY; entry = queue.take()) {
            int cell = queue.cell(entry);
            if (queue.value(entry) != door[cell]) {
                continue;
            }
            int cost = costAt(query, cell);
            boolean isGoal = query.bearing.isMetAt(cell);
            if ((isGoal || wantsClosest) && (cell == query.start || query.terrain.allows(cell, true))) {
                if (isGoal) {
                    if (query.suitsLandmarks) {
                        query.prices.landmarks().noteWork(query.terrain, cell, nodes);
                    }
                    return Finding.of(readBack.way(query, pace, door, cell, cost));
                }
                int gap = query.bearing.gap(cell, closestGap);
                if (gap < closestGap || (gap == closestGap && cost < costAt(query, closest))) {
                    closest = cell;
                    closestGap = gap;
                }
            }
            if (nodes++ == checkpoint) {
                probe = probe == null ? new Probe<>() : probe;
                int budget = SMALLEST_PROBE + checkpoint / PROBE_SHARE;
                // Among portals, the first cell that is found so near need not be the cheapest.
                divide = wantsClosest && !query.terrain.isRegular()
                        ? null
                        : probe.seal(query, aim, wantsClosest ? closestGap - 1 : 0, budget, door);
                if (divide != null || checkpoint == limits.maxNodes()) {
                    overBudget = divide == null;
                    break;
                }
                checkpoint = (int) Math.min(2L * checkpoint, limits.maxNodes());
            }
            expand(query, limits, links, cell, cost);
        }
        if (divide == null && !overBudget) {
            divide = new Divide(queue.cells(), false);
        }
        return new Finding<>(
                false,
                overBudget,
                wantsClosest ? readBack.way(query, pace, door, closest, costAt(query, closest)) : null,
                divide);
    }

    private int costAt(Query<C> query, int cell) {
        return cell == query.start ? 0 : Sums.add(door[cell], query.prices.known[cell]);
    }

    private void expand(Query<C> query, Limits limits, Links links, int cell, int cost) {
        int first = links.first(cell);
        int end = links.end(first);
        do {
            int gains = links.above(cell, first, door, cost);
            for (; gains != 0; gains &= gains - 1) {
                reach(query, limits, cell, links.follow(cell, first + Integer.numberOfTrailingZeros(gains)), cost);
            }
            first += Links.BATCH;
        } while (first < end);
    }

    private void reach(Query<C> query, Limits limits, int from, int cell, int cost) {
        int price = query.prices.of(cell);
        if (price == Sums.IMPASSABLE) {
            // No later step can beat this, so a wall is looked at once.
            door[cell] = 0;
            queue.note(cell);
            return;
        }
        int atDoor = cost;
        if (query.stepsDiffer) {
            int step = query.cost(from, cell);
            atDoor = step == Sums.IMPASSABLE ? UNREACHED : Sums.add(cost, step - price);
        }
        int ahead = query.leastCostFrom(cell, price);
        if (atDoor >= door[cell] || ahead == Sums.IMPASSABLE) {
            return;
        }
        int estimate = Sums.add(atDoor, (long) price + ahead);
        // A closest approach may end anywhere within the budget, not just on the way to the goal.
        if (estimate > limits.maxCost() && (!limits.closestApproach() || Sums.add(atDoor, price) > limits.maxCost())) {
            overBudget = true;
            return;
        }
        door[cell] = atDoor;
        queue.add(estimate, cell, atDoor);
    }
}
