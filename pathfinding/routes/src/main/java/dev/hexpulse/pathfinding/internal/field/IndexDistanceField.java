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
 * A distance field over cell indices: the cheapest path between every cell and the nearest source. Its results are
 * those of the last repair or rebuild.
 *
 * @param <C> the type of a cell
 */
public final class IndexDistanceField<C> {
    /** The costs and blockers that the field uses. */
    public final TerrainView<C> terrain;

    /** The source cells, which may be off the grid. */
    public final List<C> sources;

    /** Whether its paths lead to the sources, or away from them. */
    public final boolean towards;

    private final FieldDijkstra<C> values;
    private final ChangeTracker changes;
    private int size = -1;

    /** Computes the whole field. */
    public IndexDistanceField(TerrainView<C> terrain, List<C> sources, boolean towards) {
        this.terrain = terrain;
        this.sources = sources;
        this.towards = towards;
        values = new FieldDijkstra<>(terrain, towards);
        changes = terrain.trackChanges(towards);
        rebuild();
    }

    /** Recomputes the whole field. */
    public void rebuild() {
        fitGrid();
        changes.skip();
        values.build();
    }

    /** Updates the field after changes to its terrain. */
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

    /** Tells whether a cell is a source, even if it cannot be entered. */
    public boolean isSource(int cell) {
        return values.sources.get(cell);
    }

    /** Returns the cost between a cell and the nearest source, or {@link CostMath#IMPASSABLE} if there is no path. */
    public int costAt(int cell) {
        return isSource(cell) ? 0 : values.costAt(cell);
    }

    /** Returns the whole path in walking order. The cell must have a path. */
    public IndexPath<C> path(int cell, MovementRules<C> movement) {
        IntList cells = new IntList();
        cells.add(cell);
        for (boolean there = isSource(cell); !there; there = isEnd(cells.get(cells.size() - 1))) {
            cells.add(nextTowardsSource(cells.get(cells.size() - 1)));
        }
        int[] path = cells.toArray(!towards);
        return IndexPath.over(terrain, movement, path[0], Arrays.copyOfRange(path, 1, path.length), costAt(cell));
    }

    /** A path does not end on a goal where stopping is forbidden, unless the unit already stands there. */
    private boolean isEnd(int cell) {
        return values.seed(cell) != FieldDijkstra.NONE;
    }

    /**
     * Returns the first neighbour on a cheapest path. The choice depends only on the values, not on the order of
     * repairs. Steps of cost 0 could lead in a circle, so among those a breadth-first search finds the nearest cell
     * from which the cost falls.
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
