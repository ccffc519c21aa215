package dev.hexpulse.pathfinding;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The cheapest way between every cell and the nearest of some sources: towards them if it came from
 * {@link Pathfinder#fieldTo}, away from them if from {@link Pathfinder#fieldFrom}. One field serves any number of
 * units.
 *
 * <p>It is never stale. When costs, layers or lasting blockers have changed, the next question repairs just the cells
 * that the changes affect, and the answers are those of a field built anew, ties included. Because of that, a field
 * must not be shared between threads unless {@link #repair()} was called after the last change.
 *
 * @param <C> the type of a cell
 */
public final class DistanceField<C> {
    private final Terrain<C> terrain;
    private final Grid<C> grid;
    private final List<C> sources;
    private final boolean towards;
    private final FieldValues<C> values;
    private final FieldRepair<C> repair;
    private final Journal[] journals;
    private final long[] versions;
    private final IntList changes = new IntList();
    private int slots;

    DistanceField(Terrain<C> terrain, List<C> sources, boolean towards) {
        this.terrain = terrain;
        this.grid = terrain.grid;
        this.sources = sources;
        this.towards = towards;
        values = new FieldValues<>(terrain, towards);
        repair = new FieldRepair<>(values);
        journals = terrain.journals().toArray(Journal[]::new);
        versions = new long[journals.length];
        rebuild();
    }

    /**
     * Computes the whole field anew. That is only needed if a {@link CostMap#withStepCost} function changed its
     * answers.
     */
    public void rebuild() {
        fitGrid();
        values.build();
        Arrays.setAll(versions, i -> journals[i].version());
    }

    /** Brings the field up to date now, instead of at the next question. After very many changes it rebuilds. */
    public void repair() {
        fitGrid();
        boolean known = true;
        for (int i = 0; i < journals.length; i++) {
            if (versions[i] != journals[i].version()) {
                known &= journals[i].listSince(versions[i], changes);
                versions[i] = journals[i].version();
            }
        }
        if (!known || changes.size() > 0) {
            if (!known || !repair.run(changes)) {
                values.build();
            }
            changes.clear();
        }
    }

    private void fitGrid() {
        if (slots != grid.slots()) {
            slots = grid.slots();
            values.fitGrid();
            sources.stream()
                    .mapToInt(grid::indexOf)
                    .filter(cell -> cell != Grid.OUTSIDE)
                    .forEach(values.sources::set);
        }
    }

    /**
     * Returns the cost of the cheapest way; 0 on a source, and empty if there is none or the cell is off the grid.
     *
     * @throws ArithmeticException if it is too large for an {@code int}
     */
    public OptionalInt cost(C cell) {
        repair();
        int index = grid.indexOf(cell);
        int cost = index == Grid.OUTSIDE ? CostMap.IMPASSABLE : costAt(index);
        return cost == CostMap.IMPASSABLE ? OptionalInt.empty() : OptionalInt.of(Sums.require(cost, cell));
    }

    /**
     * Returns the neighbour that is next on the way towards the sources; empty on a source, and where there is no way.
     */
    public Optional<C> nextStep(C cell) {
        if (cost(cell).isEmpty() || isSource(grid.indexOf(cell))) {
            return Optional.empty();
        }
        return Optional.of(grid.cellAt(downhill(grid.indexOf(cell))));
    }

    /** Returns the whole way as a unit walks it: from the cell to a goal, or from a source to the cell. */
    public Optional<Route<C>> route(C cell) {
        OptionalInt cost = cost(cell);
        if (cost.isEmpty()) {
            return Optional.empty();
        }
        IntList way = new IntList();
        way.add(grid.indexOf(cell));
        for (boolean there = isSource(way.get(0)); !there; there = isEnd(way.get(way.size() - 1))) {
            way.add(downhill(way.get(way.size() - 1)));
        }
        IntList backwards = new IntList();
        for (int i = 0; i < way.size() - 1; i++) {
            backwards.add(way.get(towards ? way.size() - 1 - i : i));
        }
        return Optional.of(terrain.route(way.get(towards ? 0 : way.size() - 1), backwards, cost.getAsInt()));
    }

    /**
     * Returns the field's goals as a goal whose searches the field steers, so that they visit little more than the
     * route itself. Search it with the pathfinder that made the field, or one that adds layers or blockers after those.
     *
     * @throws IllegalStateException if the field leads away from its sources
     */
    public Goal<C> asGoal() {
        if (!towards) {
            throw new IllegalStateException("only a field from Pathfinder.fieldTo can steer a search");
        }
        return Goal.guidedBy(this, sources);
    }

    void prepareToGuide(Terrain<C> searched) {
        if (!searched.includes(terrain)) {
            throw new IllegalArgumentException("a field can only steer searches that have all of its costs, layers and "
                    + "blockers, since others might find cheaper ways");
        }
        repair();
    }

    boolean isSource(int cell) {
        return values.sources.get(cell);
    }

    /** A goal that cannot be stopped on is, for all but a unit that stands on it already, a cell like any other. */
    private boolean isEnd(int cell) {
        return values.seed(cell) != FieldValues.NONE;
    }

    int costAt(int cell) {
        return isSource(cell) ? 0 : values.costAt(cell);
    }

    /**
     * Picks the first neighbour on a cheapest way, which depends on the values alone and not on how they came about.
     * Over free steps that could go in circles, so there it heads for the nearest cell from which the cost falls.
     */
    private int downhill(int from) {
        int cost = values.costAt(from);
        int lower = exit(from, cost);
        if (lower != Grid.OUTSIDE) {
            return lower;
        }
        Map<Integer, Integer> firstStep = new HashMap<>(Map.of(from, from));
        Deque<Integer> plateau = new ArrayDeque<>(List.of(from));
        while (true) {
            int cell = plateau.removeFirst();
            for (int link = 0; link < grid.links().degree(); link++) {
                int next = grid.links().follow(cell, link);
                if (!firstStep.containsKey(next) && values.costVia(cell, next) == cost) {
                    int first = cell == from ? next : firstStep.getOrDefault(cell, from);
                    if (exit(next, cost) != Grid.OUTSIDE) {
                        return first;
                    }
                    firstStep.put(next, first);
                    plateau.addLast(next);
                }
            }
        }
    }

    private int exit(int cell, int cost) {
        for (int link = 0; link < grid.links().degree(); link++) {
            int next = grid.links().follow(cell, link);
            if (values.costVia(cell, next) == cost && (isEnd(next) || values.costAt(next) < cost)) {
                return next;
            }
        }
        return Grid.OUTSIDE;
    }
}
