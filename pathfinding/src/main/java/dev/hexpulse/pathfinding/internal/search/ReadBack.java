package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.cells.Cells;
import dev.hexpulse.pathfinding.internal.cells.Links;
import dev.hexpulse.pathfinding.internal.collect.BucketQueue;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import dev.hexpulse.pathfinding.internal.costs.Pace;
import dev.hexpulse.pathfinding.internal.costs.Sums;
import dev.hexpulse.pathfinding.internal.costs.Way;

/**
 * Reads a route back from the numbers that a search left, always by the last link that lies on a cheapest way.
 *
 * <p>Those numbers are final wherever the estimate is below the route's cost. Where it is equal, they depend on which
 * of several equal ways the search followed, and so on its landmarks. Such cells are therefore tried, and given up if
 * they lead nowhere. That makes the route a function of the map alone.
 */
final class ReadBack<C> {
    private static final int VISITED = -1;

    private final BucketQueue touched;

    // From the end backwards: the cells, the cost that each must have, and the link to try next.
    private final IntList cells = new IntList();
    private final IntList costs = new IntList();
    private final IntList nextLinks = new IntList();

    ReadBack(BucketQueue touched) {
        this.touched = touched;
    }

    Way<C> way(Query<C> query, Pace<C> pace, int[] door, int end, int total) {
        cut(0);
        if (total == Sums.TOO_LARGE) {
            Sums.require(total, query.terrain.cells.cellAt(end));
        }
        Links links = query.terrain.links(false);
        C start = query.terrain.cells.cellAt(query.start);
        int costPerStep = query.terrain.base.lowest();
        int cell = end;
        int cost = total;
        int link = links.end(links.first(cell));
        while (cell != query.start) {
            door[cell] = VISITED;
            int from = Cells.OUTSIDE;
            int before = 0;
            for (int first = links.first(cell); from == Cells.OUTSIDE && link > first; ) {
                int other = links.follow(cell, --link);
                int price = other == query.start ? 0 : query.prices.of(other);
                if (price == Sums.IMPASSABLE || door[other] == VISITED) {
                    continue;
                }
                before = cost - query.cost(other, cell);
                if (door[other] <= (long) before - price) {
                    from = other;
                } else if (query.suitsLandmarks
                        && before >= price
                        && query.leastCostFrom(other, price) == total - before
                        && query.mayReachFor(before, other, price, start, costPerStep)) {
                    touched.note(other);
                    from = other;
                }
            }
            if (from != Cells.OUTSIDE) {
                cells.add(cell);
                costs.add(cost);
                nextLinks.add(link);
                cell = from;
                cost = before;
                link = links.end(links.first(cell));
            } else {
                int last = cells.size() - 1;
                cell = cells.get(last);
                cost = costs.get(last);
                link = nextLinks.get(last);
                cut(last);
            }
        }
        return Way.over(query.terrain, pace, query.start, cells.toArray(true), total - cost);
    }

    private void cut(int length) {
        cells.truncate(length);
        costs.truncate(length);
        nextLinks.truncate(length);
    }
}
