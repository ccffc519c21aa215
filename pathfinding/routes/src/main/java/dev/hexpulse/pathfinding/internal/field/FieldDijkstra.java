package dev.hexpulse.pathfinding.internal.field;

import dev.hexpulse.pathfinding.internal.cells.AdjacencyTable;
import dev.hexpulse.pathfinding.internal.collect.BucketQueue;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.TerrainView;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The values of a distance field, and Dijkstra's algorithm to compute them (Dijkstra, "A Note on Two Problems in
 * Connexion with Graphs", 1959). With {@link BucketQueue} and small step costs, it takes O(E + C) time for E links and
 * a highest value of C. With large costs, it takes O(E log E).
 *
 * <p>A cell's value is the cost of the cheapest path between it and a source, <i>including the cell's own entry
 * cost</i>. So fields to and from the sources are the same problem: they differ only in the values of the sources and
 * in the direction of each step.
 */
final class FieldDijkstra<C> {
    static final int NONE = CostMath.IMPASSABLE;

    final TerrainView<C> terrain;
    final BitSet sources = new BitSet();
    final BucketQueue queue = new BucketQueue();
    int[] values = new int[0];

    /** The cost of entering each cell, with layers and blockers, as of the last build or repair. */
    int[] entering = new int[0];

    private final boolean towards;
    private final WavefrontFill wavefront = new WavefrontFill();

    FieldDijkstra(TerrainView<C> terrain, boolean towards) {
        this.terrain = terrain;
        this.towards = towards;
    }

    /** Returns the links to the neighbours from which a cell may get its value. */
    AdjacencyTable inwards() {
        return terrain.links(towards);
    }

    /** Returns the links to the neighbours that may get their value from a cell. */
    AdjacencyTable outwards() {
        return terrain.links(!towards);
    }

    void fitGrid() {
        int length = terrain.base.array().length;
        if (values.length < length) {
            int old = values.length;
            values = Arrays.copyOf(values, length);
            entering = Arrays.copyOf(entering, length);
            Arrays.fill(values, old, length, NONE);
            Arrays.fill(entering, old, length, NONE);
        }
    }

    void build() {
        terrain.fillEntryCosts(entering);
        IntList seeds = new IntList();
        for (int cell = sources.nextSetBit(0); cell >= 0; cell = sources.nextSetBit(cell + 1)) {
            if (seed(cell) != NONE) {
                seeds.add(cell);
                seeds.add(seed(cell));
            }
        }
        if (!terrain.isDirected() && WavefrontFill.isSuitable(entering, terrain.cells)) {
            wavefront.run(values, entering, terrain.cells.slots(), outwards(), seeds);
            return;
        }
        Arrays.fill(values, NONE);
        queue.clear(0);
        for (int i = 0; i < seeds.size(); i += 2) {
            relax(seeds.get(i), seeds.get(i + 1));
        }
        propagate(Integer.MAX_VALUE);
    }

    /** Returns the value that a cell has for being a source, or {@link #NONE}. */
    int seed(int cell) {
        if (!sources.get(cell)) {
            return NONE;
        }
        return !towards ? 0 : terrain.allows(cell, true) ? entering[cell] : NONE;
    }

    /** Returns the value that a cell would have through a neighbour with the given value, or {@link #NONE}. */
    int valueVia(int cell, int neighbor, int neighborValue) {
        int own = entering[cell];
        return own == NONE || neighborValue == NONE
                ? NONE
                : withDirection(CostMath.add(neighborValue, own), cell, neighbor);
    }

    private int withDirection(int value, int cell, int neighbor) {
        return towards ? terrain.withDirection(value, cell, neighbor) : terrain.withDirection(value, neighbor, cell);
    }

    /**
     * Like {@link #valueVia}, but as a unit pays it: one that walks towards the sources does not enter its own cell.
     */
    int costVia(int cell, int neighbor) {
        return towards ? withDirection(values[neighbor], cell, neighbor) : valueVia(cell, neighbor, values[neighbor]);
    }

    /** Returns the cost for a cell that is not a source. */
    int costAt(int cell) {
        if (!towards || (values[cell] == NONE && entering[cell] != NONE)) {
            return values[cell];
        }
        if (values[cell] < CostMath.TOO_LARGE) {
            return values[cell] - entering[cell];
        }
        int cost = NONE;
        AdjacencyTable links = inwards();
        for (int link = links.first(cell), end = links.end(link); link < end; link++) {
            cost = Math.min(cost, costVia(cell, links.follow(cell, link)));
        }
        return cost;
    }

    void relax(int cell, int value) {
        if (value < values[cell]) {
            values[cell] = value;
            queue.add(value, cell, value);
        }
    }

    /** Settles the queued cells and all that they improve, or returns false after {@code budget} cells. */
    boolean propagate(int budget) {
        AdjacencyTable links = outwards();
        int left = budget;
        for (int entry = queue.take(); entry != BucketQueue.EMPTY; entry = queue.take()) {
            int cell = queue.cell(entry);
            int value = values[cell];
            if (value != queue.value(entry)) {
                continue;
            }
            if (left-- == 0) {
                return false;
            }
            for (int link = links.first(cell), end = links.end(link); link < end; link++) {
                int next = links.follow(cell, link);
                if (CostMath.add(value, entering[next]) < values[next]) {
                    relax(next, valueVia(next, cell, value));
                }
            }
        }
        return true;
    }
}
