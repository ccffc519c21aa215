package dev.hexpulse.hexgrid.bitboard;

/**
 * Random keys for Zobrist hashing (Zobrist, "A New Hashing Method with Application for Game Playing", 1970). The hash
 * of a position is the exclusive or of the keys of all its pieces. So {@code hash ^= keys.key(cell, kind)} adds a piece
 * in constant time, and the same line removes it.
 *
 * <p>The keys come from SplitMix64. They depend only on the seed, the cell and the kind, and are the same on every
 * machine. It is immutable. A cell or a kind that is out of range throws {@link IndexOutOfBoundsException}.
 */
public final class ZobristKeys {
    private final long seed;

    /** As {@code [kind][cell]}. */
    private final long[][] keys;

    private ZobristKeys(int cells, int kinds, long seed) {
        Bitboards.requireNotNegative("cells", cells);
        Bitboards.requireNotNegative("kinds", kinds);
        this.seed = seed;
        keys = new long[kinds][cells];
        for (int kind = 0; kind < kinds; kind++) {
            for (int cell = 0; cell < cells; cell++) {
                keys[kind][cell] = random(((long) kind << 32) + cell + 1);
            }
        }
    }

    /**
     * Makes a key for each kind of piece on each cell. For example, two players with four sizes of tree need 8 kinds.
     *
     * @throws IllegalArgumentException if a count is negative
     */
    public static ZobristKeys of(int cells, int kinds, long seed) {
        return new ZobristKeys(cells, kinds, seed);
    }

    /** Returns the output of SplitMix64 with that index. Different indexes give different numbers. */
    private long random(long index) {
        long mixed = seed + index * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    /** Returns the key of one kind of piece on one cell. Both count from 0. */
    public long key(int cell, int kind) {
        return keys[kind][cell];
    }

    /**
     * Returns a key for something that is not on a cell, such as the player to move or a score. Give each such thing
     * its own {@code feature}, from 0. The value may be any {@code int}. No two pairs have the same key.
     *
     * @throws IllegalArgumentException if the feature is negative
     */
    public long featureKey(int feature, int value) {
        Bitboards.requireNotNegative("feature", feature);
        // The pieces have the positive indexes, and these have the negative ones.
        return random(((long) ~feature << 32) | (value & 0xFFFFFFFFL));
    }

    /** Returns the exclusive or of one kind's keys on all cells of a set, or 0 for an empty set. */
    public long hash(long set, int kind) {
        return hash(set, keys[kind], 0);
    }

    /** Like {@link #hash(long, int)}, for a set of {@link ArrayBitboards}. */
    public long hash(long[] set, int kind) {
        long hash = 0;
        for (int word = 0; word < set.length; word++) {
            hash ^= hash(set[word], keys[kind], word * 64);
        }
        return hash;
    }

    private static long hash(long bits, long[] byCell, int firstCell) {
        long hash = 0;
        for (long rest = bits; rest != 0; rest &= rest - 1) {
            hash ^= byCell[firstCell + Long.numberOfTrailingZeros(rest)];
        }
        return hash;
    }
}
