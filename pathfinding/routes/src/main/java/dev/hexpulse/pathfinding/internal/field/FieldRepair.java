package dev.hexpulse.pathfinding.internal.field;

import dev.hexpulse.pathfinding.internal.cells.AdjacencyTable;
import dev.hexpulse.pathfinding.internal.collect.BucketQueue;
import dev.hexpulse.pathfinding.internal.collect.IntList;

/**
 * Updates a distance field after some cells have changed, with the two phases of the dynamic shortest-path algorithm of
 * Ramalingam and Reps ("On the Computational Complexity of Dynamic Graph Problems", 1996). First it clears every value
 * that no neighbour supports any more, lowest first. Then it runs Dijkstra's algorithm from the border of the cleared
 * region and from the cells that became cheaper.
 *
 * <p>Unlike the paper, it stores no shortest-path graph, and handles a batch of changes at once. On a grid with few
 * neighbours per cell, it takes O(k log k) time at worst for k affected cells.
 */
final class FieldRepair {
    /**
     * Repairing a cell is several times slower than building it. So if more than one in this many cells is affected, a
     * rebuild is quicker.
     */
    private static final int SHARE_TO_REBUILD = 8;

    private static final int MIN_BUDGET = 256;

    private FieldRepair() {}

    /**
     * Repairs the field, and adds the cleared cells to the list. Returns false if too many cells are affected. The
     * field is then invalid, and the caller must rebuild it.
     */
    static boolean run(FieldDijkstra<?> field, IntList cells) {
        int budget = MIN_BUDGET + field.terrain.cells.size() / SHARE_TO_REBUILD;
        field.terrain.updateEntryCosts(cells, field.entering);
        field.queue.clear(0);
        for (int i = 0; i < cells.size(); i++) {
            int cell = cells.get(i);
            if (field.values[cell] != FieldDijkstra.NONE) {
                field.queue.add(field.values[cell], cell, 0);
            }
        }
        if (!clearUnsupported(field, cells, budget)) {
            return false;
        }
        field.queue.clear(0);
        for (int i = 0; i < cells.size(); i++) {
            field.relax(cells.get(i), bestValue(field, cells.get(i), FieldDijkstra.NONE));
        }
        return field.propagate(budget);
    }

    private static boolean clearUnsupported(FieldDijkstra<?> field, IntList cleared, int budget) {
        int[] values = field.values;
        AdjacencyTable links = field.outwards();
        for (int entry = field.queue.take(); entry != BucketQueue.EMPTY; entry = field.queue.take()) {
            int cell = field.queue.cell(entry);
            int value = values[cell];
            // Only a lower neighbour counts as support: two cells joined by a free step would otherwise support each
            // other.
            if (value == FieldDijkstra.NONE || bestValue(field, cell, value) <= value) {
                continue;
            }
            values[cell] = FieldDijkstra.NONE;
            cleared.add(cell);
            if (cleared.size() > budget) {
                return false;
            }
            for (int link = links.first(cell), end = links.end(link); link < end; link++) {
                int next = links.follow(cell, link);
                if (values[next] >= value
                        && values[next] != FieldDijkstra.NONE
                        && field.valueVia(next, cell, value) == values[next]) {
                    field.queue.add(values[next], next, 0);
                }
            }
        }
        return true;
    }

    /** Returns the best value that a cell gets as a source, or from a neighbour whose value is below a bound. */
    private static int bestValue(FieldDijkstra<?> field, int cell, int bound) {
        AdjacencyTable links = field.inwards();
        int best = field.seed(cell);
        for (int link = links.first(cell), end = links.end(link); link < end; link++) {
            int neighbor = links.follow(cell, link);
            if (field.values[neighbor] < bound) {
                best = Math.min(best, field.valueVia(cell, neighbor, field.values[neighbor]));
            }
        }
        return best;
    }
}
