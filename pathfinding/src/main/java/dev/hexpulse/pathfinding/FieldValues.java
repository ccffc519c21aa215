package dev.hexpulse.pathfinding;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The numbers of a distance field, and Dijkstra's algorithm over them. A cell's value is the cheapest way between it
 * and a source, <i>with the cell's own cost of entering</i>. That makes the two directions one problem: only the
 * sources' values, and which way round a directed step is priced, differ.
 */
final class FieldValues<C> {
    static final int NONE = CostMap.IMPASSABLE;

    /** A flood passes over a waiting cell once for each unit of its cost, so it pays only while the mean is low. */
    private static final int MAX_MEAN_COST_TO_FLOOD = 8;

    final BitSet sources = new BitSet();
    final BucketQueue queue = new BucketQueue();
    final Grid<C> grid;
    int[] values = new int[0];

    private final Terrain<C> terrain;
    private final boolean towards;
    private final boolean directed;
    private final Flood flood = new Flood();
    /** The cost of entering each cell, with layers and blockers, as of the last build or repair. */
    private int[] entering = new int[0];

    FieldValues(Terrain<C> terrain, boolean towards) {
        this.terrain = terrain;
        this.grid = terrain.grid;
        this.towards = towards;
        directed = terrain.costs.stepCost != null;
    }

    void fitGrid() {
        int length = terrain.costs.base.array().length;
        if (values.length < length) {
            int old = values.length;
            values = Arrays.copyOf(values, length);
            entering = Arrays.copyOf(entering, length);
            Arrays.fill(values, old, length, NONE);
            Arrays.fill(entering, old, length, NONE);
        }
    }

    void reprice(int cell) {
        entering[cell] = terrain.costOfEntering(terrain.costs.base.array()[cell], cell);
    }

    void build() {
        int slots = grid.slots();
        System.arraycopy(terrain.costs.base.array(), 0, entering, 0, slots);
        terrain.forEachOverlaidCell(this::reprice);
        if (!directed && suitsFlood(slots)) {
            flood.run(this, entering, slots);
            return;
        }
        Arrays.fill(values, NONE);
        queue.clear();
        sources.stream().forEach(cell -> offer(cell, seed(cell)));
        spread(Integer.MAX_VALUE);
    }

    private boolean suitsFlood(int slots) {
        long sum = 0;
        int lowest = NONE;
        for (int cell = 0; cell < slots; cell++) {
            // Adding one turns NONE negative, which keeps this loop free of branches.
            sum += Math.max(0, entering[cell] + 1);
            lowest = Math.min(lowest, entering[cell]);
        }
        return lowest > 0 && sum <= (MAX_MEAN_COST_TO_FLOOD + 1L) * grid.size();
    }

    /** Returns the value that a cell has for being a source, or {@link #NONE}. */
    int seed(int cell) {
        if (!sources.get(cell)) {
            return NONE;
        }
        return !towards ? 0 : terrain.allows(cell, true) ? entering[cell] : NONE;
    }

    /** Returns the value that a cell would have by way of a neighbour with the given value, or {@link #NONE}. */
    int valueVia(int cell, int neighbor, int neighborValue) {
        int own = entering[cell];
        if (own == NONE || neighborValue == NONE) {
            return NONE;
        }
        return directed ? withDirection(Sums.add(neighborValue, own), cell, neighbor) : Sums.add(neighborValue, own);
    }

    private int withDirection(int value, int cell, int neighbor) {
        return towards
                ? terrain.costs.withDirection(value, cell, neighbor)
                : terrain.costs.withDirection(value, neighbor, cell);
    }

    /**
     * Like {@link #valueVia}, but as a unit pays it: one that walks towards the sources does not enter its own cell.
     */
    int costVia(int cell, int neighbor) {
        return towards ? withDirection(values[neighbor], cell, neighbor) : valueVia(cell, neighbor, values[neighbor]);
    }

    /** Returns the cost for a cell that is no source. */
    int costAt(int cell) {
        if (!towards) {
            return values[cell];
        }
        if (values[cell] < Sums.TOO_LARGE) {
            return values[cell] - entering[cell];
        }
        int cost = NONE;
        for (int link = 0; link < grid.links().degree(); link++) {
            cost = Math.min(cost, costVia(cell, grid.links().follow(cell, link)));
        }
        return cost;
    }

    void offer(int cell, int value) {
        if (value < values[cell]) {
            values[cell] = value;
            queue.add(value, cell);
        }
    }

    /** Settles the queued cells and all that they improve, or returns false after so many. */
    boolean spread(int budget) {
        Links links = grid.links();
        int left = budget;
        for (int cell = queue.take(); cell != BucketQueue.EMPTY; cell = queue.take()) {
            int value = values[cell];
            if (value != queue.lastKey()) {
                continue;
            }
            if (left-- == 0) {
                return false;
            }
            for (int link = 0; link < links.degree(); link++) {
                int next = links.follow(cell, link);
                if (Sums.add(value, entering[next]) < values[next]) {
                    offer(next, valueVia(next, cell, value));
                }
            }
        }
        return true;
    }
}
