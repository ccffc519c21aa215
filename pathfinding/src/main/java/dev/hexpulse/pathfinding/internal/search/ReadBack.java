package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.cells.Links;
import dev.hexpulse.pathfinding.internal.collect.BucketQueue;
import dev.hexpulse.pathfinding.internal.costs.Pace;
import dev.hexpulse.pathfinding.internal.costs.Sums;
import dev.hexpulse.pathfinding.internal.costs.Way;
import java.util.Arrays;

/**
 * Reads a route back from the numbers that a search left: straight on while that is on a cheapest way, and otherwise by
 * the last link that is.
 *
 * <p>Those numbers are final wherever the estimate is below the route's cost. Where it is equal, they depend on which
 * of several equal ways the search followed, and so on its landmarks. Such cells are therefore tried, and given up if
 * they lead nowhere. That makes the route a function of the map alone.
 */
final class ReadBack<C> {
    private static final int VISITED = -1;

    // What the trail keeps of each cell, from the end backwards.
    private static final int CELL = 0;
    private static final int COST = 1;
    private static final int STRAIGHT = 2;
    private static final int TRIED = 3;
    private static final int WIDTH = 4;

    private final BucketQueue touched;
    private int[] trail = new int[16 * WIDTH];

    ReadBack(BucketQueue touched) {
        this.touched = touched;
    }

    Way<C> way(Query<C> query, Pace<C> pace, int[] door, int end, int total) {
        if (total == Sums.TOO_LARGE) {
            Sums.require(total, query.terrain.cells.cellAt(end));
        }
        Links links = query.terrain.links(false);
        int top = 0;
        put(top, end, total, -1, door);
        while (trail[top + CELL] != query.start) {
            top += stepBack(query, links, door, top, total) ? WIDTH : -WIDTH;
        }
        int[] steps = new int[top / WIDTH];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = trail[top - (i + 1) * WIDTH + CELL];
        }
        return Way.over(query.terrain, pace, query.start, steps, total - trail[top + COST]);
    }

    private void put(int at, int cell, int cost, int straight, int[] door) {
        if (at == trail.length) {
            trail = Arrays.copyOf(trail, 2 * at);
        }
        trail[at + CELL] = cell;
        trail[at + COST] = cost;
        trail[at + STRAIGHT] = straight;
        trail[at + TRIED] = 0;
        door[cell] = VISITED;
    }

    /** Puts the next neighbour that may come before the top of the trail on it, or returns false. */
    private boolean stepBack(Query<C> query, Links links, int[] door, int top, int total) {
        int cell = trail[top + CELL];
        int straight = trail[top + STRAIGHT];
        int first = links.first(cell);
        boolean onward = straight >= 0 && query.cornersAreCut;
        int count = onward ? 3 : links.end(first) - first;
        for (int tried = trail[top + TRIED]; tried < count; tried++) {
            int way = onward ? Links.onward(straight, tried) : nth(tried, straight, count);
            int other = links.follow(cell, first + way);
            int price = other == query.start ? 0 : query.prices.of(other);
            if (price == Sums.IMPASSABLE || door[other] == VISITED) {
                continue;
            }
            int before = trail[top + COST] - query.cost(other, cell);
            if (door[other] > (long) before - price) {
                if (!query.mayLieOnACheapestWay(other, price, before, total)) {
                    continue;
                }
                touched.note(other);
            }
            trail[top + TRIED] = tried + 1;
            put(top + WIDTH, other, before, way, door);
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
