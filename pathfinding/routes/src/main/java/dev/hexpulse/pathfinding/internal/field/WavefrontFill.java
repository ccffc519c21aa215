package dev.hexpulse.pathfinding.internal.field;

import dev.hexpulse.pathfinding.internal.cells.AdjacencyTable;
import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import dev.hexpulse.pathfinding.internal.costs.CostMath;
import java.util.Arrays;

/**
 * Builds a distance field with a breadth-first wavefront, as in Lee's algorithm (Lee, "An Algorithm for Path
 * Connections and Its Applications", 1961). Entry costs must be low, at least 1, and the same from every side. The
 * first path to reach such a cell is the cheapest, so no priority queue is needed. The front advances by one unit of
 * cost at a time, and a cell with a higher cost waits in it. That takes O(E + W) time for E links and a sum W of all
 * entry costs.
 *
 * <p>An unreached cell holds its negated cost, so one read tells whether it is new and what it costs, and the sign bit
 * replaces every branch. On hexes, only the three forward links can lead to a new cell.
 */
final class WavefrontFill {
    /**
     * The front visits a waiting cell once per unit of its cost, so this is quicker than Dijkstra only for a low mean
     * cost.
     */
    private static final int MAX_MEAN_COST = 8;

    /** An entry is eight times a cell index, plus on hexes the direction in which the cell was entered. */
    private int[] front = new int[64];

    private int[] due = new int[64];

    static boolean isSuitable(int[] entering, CellIndex<?> cells) {
        long sum = 0;
        int lowest = CostMath.IMPASSABLE;
        for (int cell = 0, slots = cells.slots(); cell < slots; cell++) {
            // Adding one turns an impassable cost negative, which keeps this loop free of branches.
            sum += Math.max(0, entering[cell] + 1);
            lowest = Math.min(lowest, entering[cell]);
        }
        return lowest > 0 && sum <= (MAX_MEAN_COST + 1L) * cells.size() && cells.slots() < 1 << 28;
    }

    /** Fills {@code values}. The {@code seeds} are pairs of a source cell and its value. */
    void run(int[] values, int[] entering, int slots, AdjacencyTable links, IntList seeds) {
        for (int cell = 0; cell < slots; cell++) {
            // Negates all but the impassable cost, the one whose successor is negative.
            int keep = (entering[cell] + 1) >> 31;
            values[cell] = (entering[cell] & keep) | (-entering[cell] & ~keep);
        }
        int size = seeds.size();
        makeRoom(size);
        for (int i = 0; i < size; i += 2) {
            values[seeds.get(i)] = seeds.get(i + 1);
            // As if it had been entered from two opposite sides.
            front[i] = seeds.get(i) << 3;
            front[i + 1] = front[i] + 3;
        }
        for (int level = 0; size > 0; level++) {
            size = advance(links, values, size, level);
        }
        for (int cell = 0; cell < slots; cell++) {
            values[cell] = (values[cell] | (values[cell] >> 31)) & CostMath.IMPASSABLE;
        }
    }

    private int advance(AdjacencyTable links, int[] values, int size, int level) {
        int[] front = makeRoom(4 * size + 1);
        due = due.length < size ? new int[front.length] : due;
        int[] due = this.due;
        int kept = 0;
        int dueCount = 0;
        for (int i = 0; i < size; i++) {
            int entry = front[i];
            int waits = (level - values[entry >> 3]) >>> 31;
            front[kept] = entry;
            due[dueCount] = entry;
            kept += waits;
            dueCount += 1 - waits;
        }
        for (int i = 0; i < dueCount; i++) {
            int cell = due[i] >> 3;
            int first = links.first(cell);
            if (links.isHexGrid) {
                int direction = due[i] & 7;
                int left = AdjacencyTable.onward(direction, 1);
                int right = AdjacencyTable.onward(direction, 2);
                int ahead = links.follow(cell, first + direction);
                int toLeft = links.follow(cell, first + left);
                int toRight = links.follow(cell, first + right);
                kept = reach(values, front, kept, ahead, direction, level);
                kept = reach(values, front, kept, toLeft, left, level);
                kept = reach(values, front, kept, toRight, right, level);
            } else {
                int end = links.end(first);
                front = makeRoom(kept + end - first);
                for (int link = first; link < end; link++) {
                    kept = reach(values, front, kept, links.follow(cell, link), 0, level);
                }
            }
        }
        return kept;
    }

    private static int reach(int[] values, int[] front, int size, int cell, int direction, int level) {
        int value = values[cell];
        int isNew = value >> 31;
        values[cell] = value + ((level - 2 * value) & isNew);
        front[size] = cell << 3 | direction;
        return size - isNew;
    }

    private int[] makeRoom(int length) {
        front = front.length < length ? Arrays.copyOf(front, 2 * length) : front;
        return front;
    }
}
