package dev.hexpulse.pathfinding.internal.field;

import dev.hexpulse.pathfinding.internal.cells.Cells;
import dev.hexpulse.pathfinding.internal.cells.Links;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import dev.hexpulse.pathfinding.internal.costs.Sums;
import java.util.Arrays;

/**
 * Builds a field whose costs are low, at least 1, and the same from every side. It is fast because the first way to
 * reach such a cell is the cheapest, so no priority queue is needed: the front advances one unit of cost at a time, and
 * a dear cell just waits in it. An unreached cell holds its cost negated, so one load tells whether it is new and what
 * it costs, and the sign bit stands in for every branch.
 */
final class Flood {
    /** A flood passes over a waiting cell once for each unit of its cost, so it pays only while the mean is low. */
    private static final int MAX_MEAN_COST = 8;

    private int[] front = new int[64];
    private int[] due = new int[64];

    static boolean suits(int[] entering, Cells<?> cells) {
        long sum = 0;
        int lowest = Sums.IMPASSABLE;
        for (int cell = 0, slots = cells.slots(); cell < slots; cell++) {
            // Adding one turns an impassable cost negative, which keeps this loop free of branches.
            sum += Math.max(0, entering[cell] + 1);
            lowest = Math.min(lowest, entering[cell]);
        }
        return lowest > 0 && sum <= (MAX_MEAN_COST + 1L) * cells.size();
    }

    /** Takes pairs of a cell and its value to start from. */
    void run(int[] values, int[] entering, int slots, Links links, IntList seeds) {
        for (int cell = 0; cell < slots; cell++) {
            // Negates all but the impassable cost, the one whose successor is negative.
            int keep = (entering[cell] + 1) >> 31;
            values[cell] = (entering[cell] & keep) | (-entering[cell] & ~keep);
        }
        int size = seeds.size() / 2;
        makeRoom(size);
        for (int i = 0; i < size; i++) {
            front[i] = seeds.get(2 * i);
            values[front[i]] = seeds.get(2 * i + 1);
        }
        for (int level = 0; size > 0; level++) {
            size = advance(links, values, size, level);
        }
        for (int cell = 0; cell < slots; cell++) {
            values[cell] = (values[cell] | (values[cell] >> 31)) & Sums.IMPASSABLE;
        }
    }

    private int advance(Links links, int[] values, int size, int level) {
        due = due.length < front.length ? new int[front.length] : due;
        int kept = 0;
        int dueCount = 0;
        for (int i = 0; i < size; i++) {
            int cell = front[i];
            int waits = (level - values[cell]) >>> 31;
            front[kept] = cell;
            due[dueCount] = cell;
            kept += waits;
            dueCount += 1 - waits;
        }
        for (int i = 0; i < dueCount; i++) {
            int cell = due[i];
            for (int first = links.first(cell), end = links.end(first); first < end; first += Links.BATCH) {
                makeRoom(kept + Links.BATCH);
                for (int link = 0; link < Links.BATCH; link++) {
                    int next = links.follow(cell, first + link);
                    int value = values[next];
                    int isNew = value >> 31;
                    values[next] = value + ((level - 2 * value) & isNew);
                    front[kept] = next;
                    kept -= isNew;
                }
            }
        }
        return kept;
    }

    private void makeRoom(int length) {
        if (front.length < length) {
            front = Arrays.copyOf(front, 2 * length);
        }
    }
}
