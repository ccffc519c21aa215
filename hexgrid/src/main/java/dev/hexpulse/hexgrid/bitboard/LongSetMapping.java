package dev.hexpulse.hexgrid.bitboard;

/**
 * Maps a set of up to 64 cells to the union of its cells' targets, without a loop over the cells.
 *
 * <p>All cells whose target lies the same number of bits away move together, by one mask and one rotation. The rows of
 * a parallelogram or a rectangle have at most 2 such offsets for one direction, and 8 for all six. With more offsets,
 * as in a spiral, each byte of the set is looked up in a table.
 */
final class LongSetMapping {
    private final long[] masks = new long[64];
    private final int[] offsets = new int[64];
    private final long[] table;
    private int count;

    /** Each row of {@code targets} has a target for each cell, or -1 for none. */
    LongSetMapping(int[]... targets) {
        long[] images = new long[64];
        for (int[] row : targets) {
            for (int cell = 0; cell < row.length; cell++) {
                if (row[cell] >= 0) {
                    images[cell] |= 1L << row[cell];
                    int offset = (row[cell] - cell) & 63;
                    int group = 0;
                    while (group < count && offsets[group] != offset) {
                        group++;
                    }
                    count = Math.max(count, group + 1);
                    offsets[group] = offset;
                    masks[group] |= 1L << cell;
                }
            }
        }
        int bytes = targets[0].length <= 40 ? 5 : 8;
        table = new long[count <= 8 ? 0 : bytes * 256];
        for (int entry = 0; entry < table.length; entry++) {
            if (entry % 256 > 0) {
                // The entry without its lowest bit is already known.
                table[entry] = table[entry & (entry - 1)] | images[entry / 256 * 8 + Long.numberOfTrailingZeros(entry)];
            }
        }
    }

    long map(long set) {
        if (count <= 2) {
            return move(set, 0) | move(set, 1);
        }
        if (count <= 8) {
            return (move(set, 0) | move(set, 1) | move(set, 2) | move(set, 3))
                    | (move(set, 4) | move(set, 5) | move(set, 6) | move(set, 7));
        }
        long low = lookUp(set, 0) | lookUp(set, 1) | lookUp(set, 2) | lookUp(set, 3) | lookUp(set, 4);
        return table.length == 5 * 256 ? low : low | lookUp(set, 5) | lookUp(set, 6) | lookUp(set, 7);
    }

    private long move(long set, int group) {
        return Long.rotateLeft(set & masks[group], offsets[group]);
    }

    private long lookUp(long set, int position) {
        return table[position * 256 + ((int) (set >>> (position * 8)) & 255)];
    }
}
