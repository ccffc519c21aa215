package dev.hexpulse.pathfinding.internal.cells;

import dev.hexpulse.hexgrid.Topology;
import dev.hexpulse.hexgrid.wrap.Wraparound;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Indexes the cells of any topology, in the order in which they are added. Each has a row of links of its own length,
 * in the topology's order, so that ties do not depend on the order in which cells were added.
 *
 * @param <C> the type of a cell
 */
public final class TopologyCellIndex<C> extends CellIndex<C> {
    /** A cell, or a neighbour of one that may be added later. */
    private static final class CellEntry {
        int index = OUTSIDE;

        /** The position in {@code waiting} of the newest link that will lead to this cell once it is added. */
        int waiting = -1;

        /**
         * The number of the last {@code add} whose cell listed this one. It is negated if this one lists that cell too.
         */
        int listedIn;
    }

    private final Topology<C> topology;
    private final boolean exact;
    private final Map<C, CellEntry> known = new HashMap<>();
    private final List<C> cells = new ArrayList<>();
    private final List<CellEntry> byPlace = new ArrayList<>();

    /**
     * Three ints for each link to a cell not yet added: the link's cell, the link, and the next entry for the same
     * neighbour.
     */
    private final IntList waiting = new IntList();

    private final IntList shortcuts = new IntList();
    private final BitSet isShortcut = new BitSet();
    private int attempts;
    private int[] rows = new int[16];
    private int[] table = new int[64];
    private int used = 1;
    private AdjacencyTable links = AdjacencyTable.perCell(table, rows);

    private TopologyCellIndex(Topology<C> topology) {
        this.topology = topology;
        exact = topology instanceof Wraparound || topology.equals(Topology.hexPlane());
    }

    /** Returns an index without cells. */
    public static <C> CellIndex<C> of(Topology<C> topology) {
        return new TopologyCellIndex<>(topology);
    }

    @Override
    public boolean add(C cell) {
        CellEntry self = entryOf(cell);
        if (self.index != OUTSIDE) {
            return false;
        }
        requireWithinLimit(size() + 1);
        List<C> neighbors = topology.neighbors(cell);
        CellEntry[] others = requireMutual(cell, self, neighbors);
        int index = slots();
        makeRow(index, others.length);
        for (int i = 0; i < others.length; i++) {
            CellEntry other = others[i];
            int link = links.first(index) + i;
            table[link] = other.index - index;
            if (other.index == OUTSIDE && !other.equals(self)) {
                waiting.add(index);
                waiting.add(link);
                waiting.add(other.waiting);
                other.waiting = waiting.size() - 3;
            } else if (other.index != OUTSIDE && !exact && topology.distance(cell, neighbors.get(i)) > 1) {
                noteShortcut(index);
                noteShortcut(other.index);
            }
        }
        for (int at = self.waiting; at >= 0; at = waiting.get(at + 2)) {
            table[waiting.get(at + 1)] = index - waiting.get(at);
        }
        self.index = index;
        cells.add(cell);
        byPlace.add(self);
        return true;
    }

    private CellEntry entryOf(C cell) {
        return known.computeIfAbsent(cell, absent -> new CellEntry());
    }

    private CellEntry[] requireMutual(C cell, CellEntry self, List<C> neighbors) {
        attempts++;
        CellEntry[] others = new CellEntry[neighbors.size()];
        for (int i = 0; i < others.length; i++) {
            others[i] = entryOf(neighbors.get(i));
            others[i].listedIn = attempts;
        }
        for (int at = self.waiting; at >= 0; at = waiting.get(at + 2)) {
            CellEntry other = byPlace.get(waiting.get(at) - 1);
            if (Math.abs(other.listedIn) != attempts) {
                throw oneWay(cellAt(other.index), cell);
            }
            other.listedIn = -attempts;
        }
        for (CellEntry other : others) {
            if (other.index != OUTSIDE && other.listedIn > 0) {
                throw oneWay(cell, cellAt(other.index));
            }
        }
        return others;
    }

    private static IllegalArgumentException oneWay(Object cell, Object neighbor) {
        return new IllegalArgumentException(cell + " lists " + neighbor
                + " as a neighbour, but not the other way round; for a one-way step, use Portals");
    }

    private void makeRow(int index, int length) {
        int end = Math.addExact(used, AdjacencyTable.rowLength(length));
        if (index == rows.length || end > table.length) {
            rows = index == rows.length ? Arrays.copyOf(rows, 2 * index) : rows;
            table = end > table.length ? Arrays.copyOf(table, Math.addExact(end, end / 2)) : table;
            links = AdjacencyTable.perCell(table, rows);
        }
        rows[index] = used;
        table[used] = length;
        used = end;
    }

    private void noteShortcut(int index) {
        if (!isShortcut.get(index)) {
            isShortcut.set(index);
            shortcuts.add(index);
        }
    }

    @Override
    public int size() {
        return cells.size();
    }

    @Override
    public int slots() {
        return cells.size() + 1;
    }

    @Override
    public int indexOf(C cell) {
        CellEntry found = known.get(cell);
        return found == null ? OUTSIDE : found.index;
    }

    @Override
    public int indexAt(int place) {
        return place + 1;
    }

    @Override
    public C cellAt(int index) {
        return cells.get(index - 1);
    }

    @Override
    public AdjacencyTable links() {
        return links;
    }

    @Override
    public int stepsTo(int index, C target) {
        return topology.distance(cellAt(index), target);
    }

    @Override
    public boolean isExact() {
        return exact;
    }

    @Override
    public IntList shortcuts() {
        return shortcuts;
    }

    @Override
    public List<C> neighbors(C cell) {
        return topology.neighbors(cell);
    }

    @Override
    public int distance(C from, C to) {
        return topology.distance(from, to);
    }
}
