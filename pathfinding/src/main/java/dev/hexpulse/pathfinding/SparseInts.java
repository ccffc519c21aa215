package dev.hexpulse.pathfinding;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;

/** An int for each index, mostly zero. It is read like an array, and cleared in the time that it took to fill. */
final class SparseInts {
    private int[] values = new int[0];
    private final IntList touched = new IntList();
    private final BitSet isTouched = new BitSet();
    private final Journal journal;

    SparseInts(Journal journal) {
        this.journal = journal;
    }

    int get(int index) {
        return index < values.length ? values[index] : 0;
    }

    void set(int index, int value) {
        if (get(index) == value) {
            return;
        }
        if (index >= values.length) {
            values = Arrays.copyOf(values, Math.max(index + 1, values.length + values.length / 2));
        }
        values[index] = value;
        journal.record(index);
        if (!isTouched.get(index)) {
            isTouched.set(index);
            touched.add(index);
        }
    }

    void forEachTouched(IntConsumer action) {
        for (int i = 0; i < touched.size(); i++) {
            action.accept(touched.get(i));
        }
    }

    void clear() {
        forEachTouched(index -> set(index, 0));
        touched.clear();
        isTouched.clear();
    }
}
