package dev.hexpulse.pathfinding;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The cells on which a unit can end one turn, its own among them. It is immutable: later changes to the map leave it as
 * it is.
 *
 * @param <C> the type of a cell
 */
public final class MovementRange<C> {
    /** A step, and the chain of steps before it. */
    private record Way<C>(
            C cell,
            int cost,
            int points,
            int left,
            int order,
            @Nullable Way<C> previous) {}

    private final Map<C, Way<C>> cheapest = new LinkedHashMap<>();

    /**
     * Ways are taken in order of cost. A dearer way to a cell goes on only if it has more points left than all before.
     */
    MovementRange(Terrain<C> terrain, int turn, C from, int budget) {
        Grid<C> grid = terrain.grid;
        Map<C, Integer> mostLeft = new HashMap<>();
        PriorityQueue<Way<C>> queue = new PriorityQueue<>(Comparator.<Way<C>>comparingInt(Way::cost)
                .thenComparingInt(way -> -way.left())
                .thenComparingInt(Way::order));
        int order = 0;
        if (grid.contains(from)) {
            queue.add(new Way<>(from, 0, 0, budget, order++, null));
        }
        while (!queue.isEmpty()) {
            Way<C> way = queue.remove();
            if (way.left() <= mostLeft.getOrDefault(way.cell(), -1)) {
                continue;
            }
            mostLeft.put(way.cell(), way.left());
            int cell = grid.indexOf(way.cell());
            if (way.previous() == null || terrain.allowsOnTurn(cell, true, turn)) {
                cheapest.putIfAbsent(way.cell(), way);
            }
            for (int link = 0; link < grid.links().degree(); link++) {
                int next = grid.links().follow(cell, link);
                int points = terrain.costs.points(cell, next);
                int cost = terrain.costOfEntering(points, next);
                if (cost != CostMap.IMPASSABLE && points <= way.left() && terrain.allowsOnTurn(next, false, turn)) {
                    queue.add(new Way<>(
                            grid.cellAt(next), Sums.add(way.cost(), cost), points, way.left() - points, order++, way));
                }
            }
        }
    }

    /** Returns the cells, cheapest first. Those that can be crossed but not stopped on are left out. */
    public Set<C> cells() {
        return Collections.unmodifiableSet(cheapest.keySet());
    }

    /** Returns the cheapest route to a cell among those that the points allow; empty if the cell is out of range. */
    public Optional<Route<C>> route(C cell) {
        Way<C> end = cheapest.get(cell);
        if (end == null) {
            return Optional.empty();
        }
        Deque<Way<C>> ways = new ArrayDeque<>();
        for (Way<C> way = end; way != null; way = way.previous()) {
            ways.addFirst(way);
        }
        C start = ways.removeFirst().cell();
        return Optional.of(new Route<>(
                start,
                ways.stream().map(Way::cell).toList(),
                ways.stream().mapToInt(Way::points).toArray(),
                Sums.require(end.cost(), cell),
                ways.isEmpty() ? new int[0] : new int[] {ways.size()}));
    }
}
