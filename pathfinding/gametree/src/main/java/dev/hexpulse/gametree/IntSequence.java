package dev.hexpulse.gametree;

import java.util.Arrays;

/**
 * A list of ints that grows as needed. It is apart from {@link Moves}, whose speed depends on rarely having to grow.
 */
final class IntSequence {
    private int[] items = new int[4];
    private int size;

    void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    void addAll(IntSequence other) {
        for (int index = 0; index < other.size; index++) {
            add(other.items[index]);
        }
    }

    int get(int index) {
        return items[index];
    }

    int size() {
        return size;
    }

    void clear() {
        size = 0;
    }

    int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
