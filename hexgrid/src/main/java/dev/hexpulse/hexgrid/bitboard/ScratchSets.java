package dev.hexpulse.hexgrid.bitboard;

/** Working memory for each thread, so that threads can share a board and a warm call allocates nothing. */
final class ScratchSets {
    private static final ThreadLocal<long[][]> SETS = new ThreadLocal<>();

    private ScratchSets() {}

    /** Returns three arrays of at least that many words, with any content. */
    static long[][] get(int words) {
        long[][] sets = SETS.get();
        if (sets == null || sets[0].length < words) {
            sets = new long[3][words];
            SETS.set(sets);
        }
        return sets;
    }
}
