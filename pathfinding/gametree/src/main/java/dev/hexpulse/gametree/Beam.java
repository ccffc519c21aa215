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

    // The heap: values, and the indexes of their nodes.
    private double[] values = new double[16];
    private int[] indexes = new int[16];
    private int size;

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
        return size < width || value > values[0];
    }

    /** Keeps a node for which there is room, and returns another that the caller may overwrite. */
    BeamNode<S> exchange(BeamNode<S> node) {
        if (size == width) {
            int index = indexes[0];
            siftDown(node.value, index);
            return nodes.set(index, node);
        }
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
            indexes = Arrays.copyOf(indexes, 2 * size);
        }
        if (size == nodes.size()) {
            nodes.add(new BeamNode<>(node.state.copy()));
        }
        siftUp(node.value, size);
        return nodes.set(size++, node);
    }

    private void siftUp(double value, int index) {
        int at = size;
        for (; at > 0 && values[(at - 1) / 2] > value; at = (at - 1) / 2) {
            put(at, values[(at - 1) / 2], indexes[(at - 1) / 2]);
        }
        put(at, value, index);
    }

    private void siftDown(double value, int index) {
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && values[child + 1] < values[child] ? 1 : 0;
            if (values[child] >= value) {
                break;
            }
            put(at, values[child], indexes[child]);
            at = child;
        }
        put(at, value, index);
    }

    private void put(int at, double value, int index) {
        values[at] = value;
        indexes[at] = index;
    }
}
