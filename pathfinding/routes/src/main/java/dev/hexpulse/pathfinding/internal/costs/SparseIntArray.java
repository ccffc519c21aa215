package dev.hexpulse.pathfinding.internal.costs;

import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import java.util.Arrays;

/**
 * An int for each index, mostly zero. It is read like an array, and cleared in time proportional to the entries that
 * were set.
 */
public final class SparseIntArray {
    final CellChangeLog changeLog = new CellChangeLog();

    /** At least every index whose value is not zero, each once. */
    final IntList touched = new IntList();

    private int[] values = new int[0];
    private long[] isTouched = new long[0];

    /** Starts with zeros. */
    public SparseIntArray() {}

    /** Returns 0 for an index that was never set, however large. */
    public int get(int index) {
        return index < values.length ? values[index] : 0;
    }

    /** Sets a value, unless the index is {@link CellIndex#OUTSIDE}. */
    public void set(int index, int value) {
        if (index == CellIndex.OUTSIDE || get(index) == value) {
            return;
        }
        if (index >= values.length) {
            values = Arrays.copyOf(values, Math.max(index + 1, values.length + values.length / 2));
            isTouched = Arrays.copyOf(isTouched, values.length / 64 + 1);
        }
        values[index] = value;
        changeLog.record(index);
        if ((isTouched[index >> 6] >> index & 1) == 0) {
            isTouched[index >> 6] |= 1L << index;
            touched.add(index);
        }
    }

    /** Sets all back to zero. */
    public void clear() {
        for (int i = 0; i < touched.size(); i++) {
            set(touched.get(i), 0);
        }
        for (int i = 0; i < touched.size(); i++) {
            isTouched[touched.get(i) >> 6] = 0;
        }
        touched.truncate(0);
    }
}
