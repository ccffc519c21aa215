package dev.hexpulse.pathfinding.internal.collect;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A monotone priority queue with Dial's buckets (Dial, "Algorithm 360: Shortest-Path Forest with Topological Ordering",
 * 1969). Keys must not fall below the last key taken. Keys near the lowest go into a ring with one bucket per key.
 * There, adding takes O(1) time, and taking O(1) plus the empty buckets that it skips. Unlike in the paper, keys beyond
 * the ring go into a binary heap, at O(log n) each, so very large costs still work.
 *
 * <p>Within a bucket the newest entry comes first, which makes A* follow one of several equal routes to its end. An
 * entry is a cell and a value, and stays readable until the queue is cleared.
 */
public final class BucketQueue {
    /** What {@link #take} returns if the queue is empty. */
    public static final int EMPTY = 0;

    private static final int RING = 256;
    private static final int WIDTH = 3;

    private final int[] newest = new int[RING];

    /** A cell, its value, and the next older entry of its bucket. */
    private int[] entries = new int[WIDTH * 64];

    private int last;
    private int inRing;
    private long[] heap = new long[16];
    private int inHeap;
    private int current;

    /** Starts empty. */
    public BucketQueue() {}

    /** Removes all entries, and sets the lowest key that may be added. */
    public void clear(int lowestKey) {
        if (inRing > 0) {
            Arrays.fill(newest, EMPTY);
        }
        last = 0;
        inRing = 0;
        inHeap = 0;
        current = lowestKey;
    }

    /** Sets {@code array[cell]} for each cell that was added or marked since the queue was cleared. */
    public void fillCells(int[] array, int value) {
        for (int entry = WIDTH; entry <= last; entry += WIDTH) {
            array[entries[entry]] = value;
        }
    }

    /** Returns the cells that were added or marked since the queue was cleared. */
    public BitSet cells() {
        BitSet cells = new BitSet();
        for (int entry = WIDTH; entry <= last; entry += WIDTH) {
            cells.set(entries[entry]);
        }
        return cells;
    }

    /** Records a cell for {@link #fillCells} and {@link #cells} without queueing it, and returns its entry. */
    public int markTouched(int cell) {
        last += WIDTH;
        if (last == entries.length) {
            entries = Arrays.copyOf(entries, last * 2);
        }
        entries[last] = cell;
        return last;
    }

    /** Adds an entry. A key below the last key taken is treated as equal to that key. */
    public void add(int key, int cell, int value) {
        int entry = markTouched(cell);
        entries[entry + 1] = value;
        if (key - current >= RING) {
            addToHeap((long) key << 32 | (Integer.MAX_VALUE - entry));
        } else {
            int bucket = Math.max(key, current) & (RING - 1);
            entries[entry + 2] = newest[bucket];
            newest[bucket] = entry;
            inRing++;
        }
    }

    /** Takes an entry with the lowest key, or returns {@link #EMPTY}. */
    public int take() {
        while (newest[current & (RING - 1)] == EMPTY) {
            if (inHeap > 0 && (inRing == 0 || heap[0] >>> 32 == current)) {
                current = (int) (heap[0] >>> 32);
                return takeFromHeap();
            }
            if (inRing == 0) {
                return EMPTY;
            }
            current++;
        }
        int entry = newest[current & (RING - 1)];
        newest[current & (RING - 1)] = entries[entry + 2];
        inRing--;
        return entry;
    }

    /** Reads an entry that {@link #take} returned. */
    public int cell(int entry) {
        return entries[entry];
    }

    /** Reads an entry that {@link #take} returned. */
    public int value(int entry) {
        return entries[entry + 1];
    }

    private void addToHeap(long keyed) {
        if (inHeap == heap.length) {
            heap = Arrays.copyOf(heap, inHeap * 2);
        }
        int at = inHeap++;
        for (; at > 0 && heap[(at - 1) / 2] > keyed; at = (at - 1) / 2) {
            heap[at] = heap[(at - 1) / 2];
        }
        heap[at] = keyed;
    }

    private int takeFromHeap() {
        int entry = Integer.MAX_VALUE - (int) heap[0];
        long moved = heap[--inHeap];
        int at = 0;
        for (int child = 1; child < inHeap; child = 2 * at + 1) {
            if (child + 1 < inHeap && heap[child + 1] < heap[child]) {
                child++;
            }
            if (moved <= heap[child]) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = moved;
        return entry;
    }
}
