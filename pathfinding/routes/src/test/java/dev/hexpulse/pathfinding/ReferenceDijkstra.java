package dev.hexpulse.pathfinding;

import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;

/** The reference for the optimized search: Dijkstra's algorithm on objects, with no state kept between queries. */
final class ReferenceDijkstra {
    private ReferenceDijkstra() {}

    /** Returns the cost to every cell that can be reached with steps of at most this many points. */
    static <C> Map<C, Integer> costsFrom(Pathfinder<C> pathfinder, C start, int points) {
        CostMap<C> costs = pathfinder.costs();
        Map<C, Integer> settled = new HashMap<>();
        PriorityQueue<Map.Entry<C, Integer>> queue = new PriorityQueue<>(Map.Entry.comparingByValue());
        queue.add(Map.entry(start, 0));
        while (!queue.isEmpty()) {
            Map.Entry<C, Integer> at = queue.remove();
            if (settled.putIfAbsent(at.getKey(), at.getValue()) == null) {
                for (C next : costs.grid().neighbors(at.getKey())) {
                    int cost = costs.cost(at.getKey(), next);
                    if (cost != CostMap.IMPASSABLE
                            && costs.points(at.getKey(), next) <= points
                            && pathfinder.canPass(next)) {
                        queue.add(Map.entry(next, at.getValue() + cost));
                    }
                }
            }
        }
        return settled;
    }
}
