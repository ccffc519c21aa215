package dev.hexpulse.gametree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The best states of one stage of a {@link BeamSearch}. A binary heap has the worst on top, so most new states are
 * rejected by one comparison. A state is never copied into it: the caller's node is exchanged for a free one.
 */
final class Beam<S extends GameState<S>> {
    final SeenHashes seen = new SeenHashes();
    int stage;

    private final int width;
    private final List<BeamNode<S>> nodes = new ArrayList<>();

    // The heap: the values as keys, and the indexes of their nodes.
    private long[] keys = new long[16];
    private int[] indexes = new int[16];
    private int size;

    /** The value on top of the heap. */
    private double worst;

    Beam(int width) {
        this.width = width;
    }

    void clear() {
        size = 0;
        seen.clear();
    }

    int size() {
        return size;
    }

    /** Returns a node by an index below the size, in no particular order. */
    BeamNode<S> get(int index) {
        return nodes.get(index);
    }

    boolean hasRoomFor(double value) {
        return size < width || value > worst;
    }

    /** Keeps a node for which there is room, and returns another that the caller may overwrite. */
    BeamNode<S> exchange(BeamNode<S> node) {
        int index = size;
        if (size == width) {
            index = indexes[0];
            siftDown(key(node.value), index);
        } else {
            if (size == keys.length) {
                keys = Arrays.copyOf(keys, 2 * size);
                indexes = Arrays.copyOf(indexes, 2 * size);
            }
            if (size == nodes.size()) {
                nodes.add(new BeamNode<>(node.state.copy()));
            }
            siftUp(size++, key(node.value), index);
        }
        worst = Double.longBitsToDouble(flipIfNegative(keys[0]));
        return nodes.set(index, node);
    }

    /** Keys have the order of their values. The processor compares them without a branch, unlike doubles. */
    private static long key(double value) {
        return flipIfNegative(Double.doubleToRawLongBits(value));
    }

    private static long flipIfNegative(long bits) {
        return bits ^ ((bits >> 63) >>> 1);
    }

    private void siftUp(int from, long key, int index) {
        int at = from;
        for (; at > 0 && keys[(at - 1) >> 1] > key; at = (at - 1) >> 1) {
            put(at, keys[(at - 1) >> 1], indexes[(at - 1) >> 1]);
        }
        put(at, key, index);
    }

    /** Goes down to a leaf first and then back up, since a new key mostly belongs near the bottom. */
    private void siftDown(long key, int index) {
        int at = 0;
        for (int child = 1; child + 1 < size; child = 2 * at + 1) {
            child += keys[child + 1] < keys[child] ? 1 : 0;
            put(at, keys[child], indexes[child]);
            at = child;
        }
        if (2 * at + 2 == size) {
            put(at, keys[size - 1], indexes[size - 1]);
            at = size - 1;
        }
        siftUp(at, key, index);
    }

    private void put(int at, long key, int index) {
        keys[at] = key;
        indexes[at] = index;
    }
}
