package dev.hexpulse.pathfinding;

import java.util.Arrays;

/**
 * A priority queue for keys that never fall below the last one taken. Keys near the lowest go into a ring of buckets,
 * one for each key, where adding and taking cost a few instructions. Keys beyond the ring wait in a binary heap, so
 * very large costs are slower but just as correct. Within a bucket the newest comes first, which makes A* follow one of
 * several equal routes to its end.
 */
final class BucketQueue {
    static final int EMPTY = -1;

    private static final int RING = 1024;

    private final int[] newest = new int[RING];
    private final long[] occupied = new long[RING / Long.SIZE];
    /** Pairs of an item and the position of the next older pair in its bucket. Position 0 ends a chain. */
    private int[] pairs = new int[1024];

    private int used;
    private int inRing;
    private long[] heap = new long[16];
    private int inHeap;
    private int current;

    void clear() {
        for (int word = 0; word < occupied.length; word++) {
            for (long bits = occupied[word]; bits != 0; bits &= bits - 1) {
                newest[word * Long.SIZE + Long.numberOfTrailingZeros(bits)] = 0;
            }
            occupied[word] = 0;
        }
        used = 0;
        inRing = 0;
        inHeap = 0;
        current = 0;
    }

    /** Adds an item. A key below the last one taken counts as that one. */
    void add(int key, int item) {
        if (key - current >= RING) {
            addToHeap((long) key << 32 | item);
            return;
        }
        int bucket = Math.max(key, current) & (RING - 1);
        used += 2;
        if (used == pairs.length) {
            pairs = Arrays.copyOf(pairs, used * 2);
        }
        pairs[used] = item;
        pairs[used + 1] = newest[bucket];
        newest[bucket] = used;
        occupied[bucket >> 6] |= 1L << bucket;
        inRing++;
    }

    /** Takes an item with the lowest key, or returns {@link #EMPTY}. */
    int take() {
        int bucket = current & (RING - 1);
        if (newest[bucket] == 0) {
            long nextInRing = inRing == 0 ? Long.MAX_VALUE : current + (long) gapAfter(bucket);
            if (inHeap > 0 && heap[0] >>> 32 < nextInRing) {
                current = (int) (heap[0] >>> 32);
                return takeFromHeap();
            }
            if (inRing == 0) {
                return EMPTY;
            }
            current = (int) nextInRing;
            bucket = current & (RING - 1);
        }
        int pair = newest[bucket];
        newest[bucket] = pairs[pair + 1];
        if (newest[bucket] == 0) {
            occupied[bucket >> 6] &= ~(1L << bucket);
        }
        inRing--;
        return pairs[pair];
    }

    /** Returns the key of the item that was taken last. */
    int lastKey() {
        return current;
    }

    private int gapAfter(int bucket) {
        int word = bucket >> 6;
        long bits = occupied[word] & (-1L << bucket);
        while (bits == 0) {
            word = (word + 1) % occupied.length;
            bits = occupied[word];
        }
        return (word * Long.SIZE + Long.numberOfTrailingZeros(bits) - bucket) & (RING - 1);
    }

    private void addToHeap(long entry) {
        if (inHeap == heap.length) {
            heap = Arrays.copyOf(heap, inHeap * 2);
        }
        int at = inHeap++;
        for (; at > 0 && heap[(at - 1) / 2] > entry; at = (at - 1) / 2) {
            heap[at] = heap[(at - 1) / 2];
        }
        heap[at] = entry;
    }

    private int takeFromHeap() {
        int item = (int) heap[0];
        long last = heap[--inHeap];
        int at = 0;
        for (int child = 1; child < inHeap; child = 2 * at + 1) {
            if (child + 1 < inHeap && heap[child + 1] < heap[child]) {
                child++;
            }
            if (last <= heap[child]) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = last;
        return item;
    }
}
