package dev.hexpulse.gametree;

import java.util.Arrays;

/** A set of hashes other than 0, with open addressing. It keeps its memory when it is cleared. */
final class SeenHashes {
    private long[] slots = new long[64];
    private int size;

    void clear() {
        if (size > 0) {
            Arrays.fill(slots, 0);
            size = 0;
        }
    }

    /** Returns false if the hash is in the set already. */
    boolean add(long hash) {
        int mask = slots.length - 1;
        int slot = (int) ((hash * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
        for (; slots[slot] != 0; slot = (slot + 1) & mask) {
            if (slots[slot] == hash) {
                return false;
            }
        }
        slots[slot] = hash;
        if (++size > slots.length / 4) {
            grow();
        }
        return true;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        size = 0;
        for (long hash : old) {
            if (hash != 0) {
                add(hash);
            }
        }
    }
}
