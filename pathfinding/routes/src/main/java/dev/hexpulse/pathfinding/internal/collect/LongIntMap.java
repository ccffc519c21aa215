package dev.hexpulse.pathfinding.internal.collect;

/** A hash map from longs to ints, with open addressing and no boxing. It cannot remove keys. */
public final class LongIntMap {
    /** What {@link #get} returns for a missing key. It cannot be stored as a value. */
    public static final int ABSENT = Integer.MAX_VALUE;

    private long[] keys = new long[64];

    /** Each value is stored minus {@link #ABSENT}, so that a new array is empty. */
    private int[] values = new int[64];

    private int size;

    /** Starts empty. */
    public LongIntMap() {}

    private int slotOf(long key) {
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 36) & (keys.length - 1);
        while (values[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }

    /** Returns {@link #ABSENT} if there is none. */
    public int get(long key) {
        return values[slotOf(key)] + ABSENT;
    }

    /** Stores the value if the key is missing or has a higher value, and tells whether it did. */
    public boolean putIfLower(long key, int value) {
        int slot = slotOf(key);
        if (values[slot] + ABSENT <= value) {
            return false;
        }
        size += values[slot] == 0 ? 1 : 0;
        keys[slot] = key;
        values[slot] = value - ABSENT;
        if (2 * size > keys.length) {
            grow();
        }
        return true;
    }

    private void grow() {
        long[] oldKeys = keys;
        int[] oldValues = values;
        keys = new long[4 * oldKeys.length];
        values = new int[keys.length];
        for (int old = 0; old < oldKeys.length; old++) {
            if (oldValues[old] != 0) {
                int slot = slotOf(oldKeys[old]);
                keys[slot] = oldKeys[old];
                values[slot] = oldValues[old];
            }
        }
    }
}
