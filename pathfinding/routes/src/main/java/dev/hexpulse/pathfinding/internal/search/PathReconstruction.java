package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.cells.AdjacencyTable;
import dev.hexpulse.pathfinding.internal.collect.BucketQueue;
import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.IndexPath;
import dev.hexpulse.pathfinding.internal.costs.MovementRules;
import java.util.Arrays;

/**
 * Reconstructs a route backwards from the costs that A* has left, since A* stores no parents. It goes straight on if
 * that is on a cheapest path, and otherwise takes the last link that is.
 *
 * <p>The stored cost of a cell is final if its A* estimate is below the route's cost. If the two are equal, the stored
 * cost depends on which of several equal paths the search followed, and so on its landmarks. Such cells are therefore
 * tried depth first, with backtracking. That makes the route depend on the map alone.
 */
final class PathReconstruction<C> {
    private static final int VISITED = -1;

    // The fields of a stack entry. The stack holds the route from its end backwards.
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

    /** Pushes the next neighbour that may precede the cell on top of the stack. Returns false if none is left. */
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
