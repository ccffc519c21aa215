package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.cells.AdjacencyTable;
import dev.hexpulse.pathfinding.internal.collect.BucketQueue;
import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.IndexPath;
import dev.hexpulse.pathfinding.internal.costs.MovementRules;
import java.util.Arrays;

/**
 * Reads a route back from the numbers that a search left: straight on while that is on a cheapest way, and otherwise by
 * the last link that is.
 *
 * <p>Those numbers are final wherever the estimate is below the route's cost. Where it is equal, they depend on which
 * of several equal ways the search followed, and so on its landmarks. Such cells are therefore tried, and given up if
 * they lead nowhere. That makes the route a function of the map alone.
 */
final class PathReconstruction<C> {
    private static final int VISITED = -1;

    // What the trail keeps of each cell, from the end backwards.
    private static final int CELL = 0;
    private static final int COST = 1;
    private static final int STRAIGHT = 2;
    private static final int TRIED = 3;
    private static final int WIDTH = 4;

    private final BucketQueue touched;
    private int[] stack = new int[16 * WIDTH];

    PathReconstruction(BucketQueue touched) {
        this.touched = touched;
    }

    IndexPath<C> reconstruct(
            RouteQuery<C> query, MovementRules<C> movement, int[] costBeforeEntry, int end, int total) {
        if (total == CostMath.TOO_LARGE) {
            CostMath.require(total, query.terrain.cells.cellAt(end));
        }
        AdjacencyTable links = query.terrain.links(false);
        int top = 0;
        put(top, end, total, -1, costBeforeEntry);
        while (stack[top + CELL] != query.start) {
            top += stepBack(query, links, costBeforeEntry, top, total) ? WIDTH : -WIDTH;
        }
        int[] steps = new int[top / WIDTH];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = stack[top - (i + 1) * WIDTH + CELL];
        }
        return IndexPath.over(query.terrain, movement, query.start, steps, total - stack[top + COST]);
    }

    private void put(int at, int cell, int cost, int straight, int[] costBeforeEntry) {
        if (at == stack.length) {
            stack = Arrays.copyOf(stack, 2 * at);
        }
        stack[at + CELL] = cell;
        stack[at + COST] = cost;
        stack[at + STRAIGHT] = straight;
        stack[at + TRIED] = 0;
        costBeforeEntry[cell] = VISITED;
    }

    /** Puts the next neighbour that may come before the top of the trail on it, or returns false. */
    private boolean stepBack(RouteQuery<C> query, AdjacencyTable links, int[] costBeforeEntry, int top, int total) {
        int cell = stack[top + CELL];
        int straight = stack[top + STRAIGHT];
        int first = links.first(cell);
        boolean onward = straight >= 0 && query.sharpTurnsCostMore;
        int count = onward ? 3 : links.end(first) - first;
        for (int tried = stack[top + TRIED]; tried < count; tried++) {
            int direction = onward ? AdjacencyTable.onward(straight, tried) : nth(tried, straight, count);
            int other = links.follow(cell, first + direction);
            int entryCost = other == query.start ? 0 : query.entryCosts.of(other);
            if (entryCost == CostMath.IMPASSABLE || costBeforeEntry[other] == VISITED) {
                continue;
            }
            int before = stack[top + COST] - query.cost(other, cell);
            if (costBeforeEntry[other] > (long) before - entryCost) {
                if (!query.mayBeOnCheapestPath(other, entryCost, before, total)) {
                    continue;
                }
                touched.markTouched(other);
            }
            stack[top + TRIED] = tried + 1;
            put(top + WIDTH, other, before, direction, costBeforeEntry);
            return true;
        }
        return false;
    }

    private static int nth(int tried, int straight, int count) {
        if (straight < 0 || straight >= count) {
            return count - 1 - tried;
        }
        return tried == 0 ? straight : count - tried > straight ? count - tried : count - tried - 1;
    }
}
