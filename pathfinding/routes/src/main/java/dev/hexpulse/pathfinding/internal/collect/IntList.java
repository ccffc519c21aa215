package dev.hexpulse.pathfinding.internal.collect;

import java.util.Arrays;

/** A growing list of ints. */
public final class IntList {
    private int[] values = new int[16];
    private int size;

    /** Starts empty. */
    public IntList() {}

    /** Appends a value. */
    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size * 2);
        }
        values[size++] = value;
    }

    /** Returns a value, without checking the position against the size. */
    public int get(int position) {
        return values[position];
    }

    /** Replaces a value that was added before. */
    public void set(int position, int value) {
        values[position] = value;
    }

    /** Counts the values. */
    public int size() {
        return size;
    }

    /** Keeps only the first {@code length} values. It frees no memory. */
    public void truncate(int length) {
        size = length;
    }

    /** Returns a copy, in order or from the last to the first. */
    public int[] toArray(boolean reversed) {
        int[] copy = new int[size];
        for (int i = 0; i < size; i++) {
            copy[i] = values[reversed ? size - 1 - i : i];
        }
        return copy;
    }
}
