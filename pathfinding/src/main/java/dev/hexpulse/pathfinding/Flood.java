package dev.hexpulse.pathfinding;

import java.util.Arrays;

/**
 * Builds a field whose costs are low, at least 1, and the same from every side. It is fast because the first way to
 * reach such a cell is the cheapest, so no priority queue is needed: the front advances one unit of cost at a time, and
 * a dear cell just waits in it. An unreached cell holds its cost negated, so one load tells whether it is new and what
 * it costs, and the sign bit stands in for every branch.
 */
final class Flood {
    private int[] front = new int[64];
    private int[] due = new int[64];

    void run(FieldValues<?> field, int[] entering, int slots) {
        int[] values = field.values;
        for (int cell = 0; cell < slots; cell++) {
            // Negates all but NONE, the one cost whose successor is negative.
            int keep = (entering[cell] + 1) >> 31;
            values[cell] = (entering[cell] & keep) | (-entering[cell] & ~keep);
        }
        Links links = field.grid.links();
        int size = 0;
        makeRoom(field.sources.cardinality());
        for (int cell = field.sources.nextSetBit(0); cell >= 0; cell = field.sources.nextSetBit(cell + 1)) {
            if (field.seed(cell) != FieldValues.NONE) {
                values[cell] = field.seed(cell);
                front[size++] = cell;
            }
        }
        for (int level = 0; size > 0; level++) {
            makeRoom(size * (links.degree() + 1) + 1);
            size = advance(links, values, size, level);
        }
        for (int cell = 0; cell < slots; cell++) {
            values[cell] = (values[cell] | (values[cell] >> 31)) & FieldValues.NONE;
        }
    }

    private int advance(Links links, int[] values, int size, int level) {
        int[] front = this.front;
        int[] due = this.due;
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
        for (int link = 0; link < links.degree(); link++) {
            boolean shared = links.areShared();
            int offset = links.follow(0, link);
            for (int i = 0; i < dueCount; i++) {
                int next = shared ? due[i] + offset : links.follow(due[i], link);
                int value = values[next];
                int isNew = value >> 31;
                values[next] = value + ((level - 2 * value) & isNew);
                front[kept] = next;
                kept -= isNew;
            }
        }
        return kept;
    }

    private void makeRoom(int length) {
        if (front.length < length) {
            front = Arrays.copyOf(front, 2 * length);
            due = new int[2 * length];
        }
    }
}
