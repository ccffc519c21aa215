package dev.hexpulse.pathfinding.internal.field;

import dev.hexpulse.pathfinding.internal.cells.Cells;
import dev.hexpulse.pathfinding.internal.cells.Links;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import dev.hexpulse.pathfinding.internal.costs.Changes;
import dev.hexpulse.pathfinding.internal.costs.Pace;
import dev.hexpulse.pathfinding.internal.costs.Sums;
import dev.hexpulse.pathfinding.internal.costs.Terrain;
import dev.hexpulse.pathfinding.internal.costs.Way;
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
public final class Field<C> {
    /** What it is computed over. */
    public final Terrain<C> terrain;

    /** They may be off the grid. */
    public final List<C> sources;

    /** Whether its ways lead to the sources, or away from them. */
    public final boolean towards;

    private final FieldValues<C> values;
    private final Changes changes;
    private int size = -1;

    /** Builds it at once. */
    public Field(Terrain<C> terrain, List<C> sources, boolean towards) {
        this.terrain = terrain;
        this.sources = sources;
        this.towards = towards;
        values = new FieldValues<>(terrain, towards);
        changes = terrain.watch(towards);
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
            values.sources.clear(Cells.OUTSIDE);
        }
    }

    /** Is true also of a source that cannot be entered. */
    public boolean isSource(int cell) {
        return values.sources.get(cell);
    }

    /** Returns {@link Sums#IMPASSABLE} if there is no way. */
    public int costAt(int cell) {
        return isSource(cell) ? 0 : values.costAt(cell);
    }

    /** Returns the whole way as a unit walks it, for a cell that has one. */
    public Way<C> way(int cell, Pace<C> pace) {
        IntList cells = new IntList();
        cells.add(cell);
        for (boolean there = isSource(cell); !there; there = isEnd(cells.get(cells.size() - 1))) {
            cells.add(downhill(cells.get(cells.size() - 1)));
        }
        int[] way = cells.toArray(!towards);
        return Way.over(terrain, pace, way[0], Arrays.copyOfRange(way, 1, way.length), costAt(cell));
    }

    /** A goal that cannot be stopped on is, for all but a unit that stands on it already, a cell like any other. */
    private boolean isEnd(int cell) {
        return values.seed(cell) != FieldValues.NONE;
    }

    /**
     * Picks the first neighbour on a cheapest way, which depends on the values alone and not on how they came about.
     * Over free steps that could go in circles, so there it heads for the nearest cell from which the cost falls.
     */
    public int downhill(int from) {
        int cost = values.costAt(from);
        int lower = exit(from, cost);
        if (lower != Cells.OUTSIDE) {
            return lower;
        }
        Links links = values.inwards();
        Map<Integer, Integer> firstStep = new HashMap<>(Map.of(from, from));
        Deque<Integer> plateau = new ArrayDeque<>(List.of(from));
        while (true) {
            int cell = plateau.removeFirst();
            for (int link = links.first(cell), end = links.end(link); link < end; link++) {
                int next = links.follow(cell, link);
                if (!firstStep.containsKey(next) && values.costVia(cell, next) == cost) {
                    int first = cell == from ? next : firstStep.getOrDefault(cell, from);
                    if (exit(next, cost) != Cells.OUTSIDE) {
                        return first;
                    }
                    firstStep.put(next, first);
                    plateau.addLast(next);
                }
            }
        }
    }

    private int exit(int cell, int cost) {
        Links links = values.inwards();
        for (int link = links.first(cell), end = links.end(link); link < end; link++) {
            int next = links.follow(cell, link);
            if (values.costVia(cell, next) == cost && (isEnd(next) || values.costAt(next) < cost)) {
                return next;
            }
        }
        return Cells.OUTSIDE;
    }
}
