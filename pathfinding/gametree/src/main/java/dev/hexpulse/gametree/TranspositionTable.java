package dev.hexpulse.gametree;

/**
 * What {@link AlphaBeta} knows of states that it has searched, by their hash. A new entry replaces the one in its slot.
 */
final class TranspositionTable {
    static final int EXACT = 0;
    static final int LOWER_BOUND = 1;
    static final int UPPER_BOUND = 2;

    /**
     * The depth of an entry that no deeper search would change. A forced win or loss adds the depth that found it, and
     * does not answer a search of less depth. Otherwise a slow win could pass for the quickest, and in a game with
     * cycles the winner might never get closer to the end.
     */
    static final int COMPLETE = 0x8000;

    static final int MISSING = -1;

    /** The key, the value, and the move with the bound and the depth. One entry mostly lies in one cache line. */
    private static final int LONGS_PER_ENTRY = 3;

    private final int capacity;
    private long[] entries = {};
    private long salt;

    TranspositionTable(long maxBytes) {
        capacity = (int) Math.min(1 << 28, maxBytes / (LONGS_PER_ENTRY * Long.BYTES));
    }

    /** Forgets all entries at no cost, by giving every state a new key. */
    void clear() {
        salt = SplitMix.mix(salt + 1);
    }

    long key(long hash, int player) {
        return (hash ^ salt) * 0x9E3779B97F4A7C15L + player;
    }

    /** Returns the entry of a key, or {@link #MISSING}. */
    int find(long key) {
        if (entries.length == 0) {
            // A game without a hash never gets here, and so needs no memory.
            entries = new long[capacity * LONGS_PER_ENTRY];
        }
        int entry = slot(key);
        return entries[entry] == key ? entry : MISSING;
    }

    static int bound(double value, double alpha, double beta) {
        return value <= alpha ? UPPER_BOUND : value >= beta ? LOWER_BOUND : EXACT;
    }

    void put(long key, double value, int move, int bound, int depth) {
        int entry = slot(key);
        entries[entry] = key;
        entries[entry + 1] = Double.doubleToRawLongBits(value);
        entries[entry + 2] = (long) move << 32 | bound << 16 | depth;
    }

    private int slot(long key) {
        return LONGS_PER_ENTRY * (int) (((key >>> 32) * capacity) >>> 32);
    }

    double value(int entry) {
        return Double.longBitsToDouble(entries[entry + 1]);
    }

    int move(int entry) {
        return (int) (entries[entry + 2] >> 32);
    }

    int depth(int entry) {
        return (int) entries[entry + 2] & 0xFFFF;
    }

    /** Tells whether an entry's value answers a search of this depth within this window. */
    boolean answers(int entry, int depth, double alpha, double beta) {
        int bound = (int) entries[entry + 2] >>> 16;
        int stored = depth(entry);
        return (stored >= COMPLETE ? depth >= stored - COMPLETE : stored >= depth)
                && (bound == EXACT || (bound == LOWER_BOUND ? value(entry) >= beta : value(entry) <= alpha));
    }
}
