package dev.hexpulse.pathfinding.internal.field;

import dev.hexpulse.pathfinding.internal.cells.AdjacencyTable;
import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import dev.hexpulse.pathfinding.internal.costs.ChangeTracker;
import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.IndexPath;
import dev.hexpulse.pathfinding.internal.costs.MovementRules;
import dev.hexpulse.pathfinding.internal.costs.TerrainView;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The cheapest way between every index and the nearest of some sources. Its answers are as of the last repair.
 *
 * @param <C> the type of a cell
 */
public final class IndexDistanceField<C> {
    /** What it is computed over. */
    public final TerrainView<C> terrain;

    /** They may be off the grid. */
    public final List<C> sources;

    /** Whether its ways lead to the sources, or away from them. */
    public final boolean towards;

    private final FieldDijkstra<C> values;
    private final ChangeTracker changes;
    private int size = -1;

    /** Builds it at once. */
    public IndexDistanceField(TerrainView<C> terrain, List<C> sources, boolean towards) {
        this.terrain = terrain;
        this.sources = sources;
        this.towards = towards;
        values = new FieldDijkstra<>(terrain, towards);
        changes = terrain.trackChanges(towards);
        rebuild();
    }

    /** Computes all of it anew. */
    public void rebuild() {
        fitGrid();
        changes.skip();
        values.build();
    }

    /** Brings it up to date with its terrain. */
    public void repair() {
        fitGrid();
        if (changes.any()) {
            IntList cells = changes.take();
            if (cells == null || !FieldRepair.run(values, cells)) {
                values.build();
            }
        }
    }

    private void fitGrid() {
        if (size != terrain.cells.size()) {
            size = terrain.cells.size();
            values.fitGrid();
            for (C source : sources) {
                values.sources.set(terrain.cells.indexOf(source));
            }
            values.sources.clear(CellIndex.OUTSIDE);
        }
    }

    /** Is true also of a source that cannot be entered. */
    public boolean isSource(int cell) {
        return values.sources.get(cell);
    }

    /** Returns {@link CostMath#IMPASSABLE} if there is no way. */
    public int costAt(int cell) {
        return isSource(cell) ? 0 : values.costAt(cell);
    }

    /** Returns the whole way as a unit walks it, for a cell that has one. */
    public IndexPath<C> path(int cell, MovementRules<C> movement) {
        IntList cells = new IntList();
        cells.add(cell);
        for (boolean there = isSource(cell); !there; there = isEnd(cells.get(cells.size() - 1))) {
            cells.add(nextTowardsSource(cells.get(cells.size() - 1)));
        }
        int[] path = cells.toArray(!towards);
        return IndexPath.over(terrain, movement, path[0], Arrays.copyOfRange(path, 1, path.length), costAt(cell));
    }

    /** A goal that cannot be stopped on is, for all but a unit that stands on it already, a cell like any other. */
    private boolean isEnd(int cell) {
        return values.seed(cell) != FieldDijkstra.NONE;
    }

    /**
     * Picks the first neighbour on a cheapest way, which depends on the values alone and not on how they came about.
     * Over free steps that could go in circles, so there it heads for the nearest cell from which the cost falls.
     */
    public int nextTowardsSource(int from) {
        int cost = values.costAt(from);
        int lower = cheaperNeighbor(from, cost);
        if (lower != CellIndex.OUTSIDE) {
            return lower;
        }
        AdjacencyTable links = values.inwards();
        Map<Integer, Integer> firstStep = new HashMap<>(Map.of(from, from));
        Deque<Integer> plateau = new ArrayDeque<>(List.of(from));
        while (true) {
            int cell = plateau.removeFirst();
            for (int link = links.first(cell), end = links.end(link); link < end; link++) {
                int next = links.follow(cell, link);
                if (!firstStep.containsKey(next) && values.costVia(cell, next) == cost) {
                    int first = cell == from ? next : firstStep.getOrDefault(cell, from);
                    if (cheaperNeighbor(next, cost) != CellIndex.OUTSIDE) {
                        return first;
                    }
                    firstStep.put(next, first);
                    plateau.addLast(next);
                }
            }
        }
    }

    private int cheaperNeighbor(int cell, int cost) {
        AdjacencyTable links = values.inwards();
        for (int link = links.first(cell), end = links.end(link); link < end; link++) {
            int next = links.follow(cell, link);
            if (values.costVia(cell, next) == cost && (isEnd(next) || values.costAt(next) < cost)) {
                return next;
            }
        }
        return CellIndex.OUTSIDE;
    }
}
