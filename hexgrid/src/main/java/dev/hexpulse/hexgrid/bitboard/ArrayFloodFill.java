package dev.hexpulse.hexgrid.bitboard;

import org.jspecify.annotations.Nullable;

/**
 * Flood fill on sets of any size.
 *
 * <p>It is a scanline fill on words: it fills whole runs of consecutive cells at once, and expands each cell only once.
 * A parallelogram in reading order that takes two words, such as the board of Hex 11 x 11, is filled in registers.
 */
final class ArrayFloodFill {
    private final ArraySetMapping neighbors;
    private final long[] all;

    /** The cells {@code i} that are next to cell {@code i + 1}. */
    private final long[] links;

    /** The length of a row if the board is a parallelogram of two words, or else 0. */
    private final int width;

    ArrayFloodFill(int[][] adjacent, ArraySetMapping neighbors, long[] all) {
        this.neighbors = neighbors;
        this.all = all;
        int size = adjacent[0].length;
        int row = all.length == 2 ? adjacent[1][0] : 0;
        boolean parallelogram = row > 1 && row < 64 && size % row == 0;
        links = new long[all.length];
        for (int cell = 0; cell < size; cell++) {
            for (int[] next : adjacent) {
                if (next[cell] == cell + 1) {
                    links[cell / 64] |= 1L << cell;
                }
            }
            parallelogram = parallelogram
                    && adjacent[0][cell] == ((cell + 1) % row == 0 ? -1 : cell + 1)
                    && adjacent[1][cell] == (cell + row < size ? cell + row : -1);
        }
        width = parallelogram ? row : 0;
    }

    /**
     * Returns true as soon as the fill reaches a goal. If it reaches none, it writes the filled cells to {@code into},
     * which may be any of the other arrays.
     */
    boolean fill(long[] starts, long[] open, long[] goals, long @Nullable [] into) {
        return width > 0 ? fillParallelogram(starts, open, goals, into) : fillByWords(starts, open, goals, into);
    }

    private boolean fillParallelogram(long[] starts, long[] open, long[] goals, long @Nullable [] into) {
        long openLow = open[0];
        long openHigh = open[1] & all[1];
        long low = starts[0] & openLow;
        long high = starts[1] & openHigh;
        while (((low & goals[0]) | (high & goals[1])) == 0) {
            long eastLow = low | ((low & links[0]) << 1);
            long eastHigh = high | ((high & links[1]) << 1) | ((low & links[0]) >>> 63);
            long westLow = low | (((low >>> 1) | (high << 63)) & links[0]);
            long westHigh = high | ((high >>> 1) & links[1]);
            // The two southern neighbours of a cell lie one row below it and its western neighbour; the northern ones
            // lie above it and its eastern neighbour. A shift by -width is one by 64 - width.
            long nextLow =
                    (eastLow | westLow | (westLow << width) | (eastLow >>> width) | (eastHigh << -width)) & openLow;
            long nextHigh = (eastHigh | westHigh | (westHigh << width) | (eastHigh >>> width) | (westLow >>> -width))
                    & openHigh;
            if (((nextLow ^ low) | (nextHigh ^ high)) == 0) {
                if (into != null) {
                    into[0] = low;
                    into[1] = high;
                }
                return false;
            }
            low = nextLow;
            high = nextHigh;
        }
        return true;
    }

    private boolean fillByWords(long[] starts, long[] open, long[] goals, long @Nullable [] into) {
        long[][] scratch = ScratchSets.get(all.length);
        long[] reached = scratch[0];
        long[] unfilled = scratch[1];
        for (int word = 0; word < all.length; word++) {
            reached[word] = starts[word];
            unfilled[word] = open[word] & all[word];
        }
        boolean grew = true;
        while (grew) {
            grew = false;
            for (int word = 0; word < all.length; word++) {
                while ((reached[word] & unfilled[word]) != 0) {
                    long runs = fillRuns(reached[word], unfilled[word], links[word]);
                    if ((runs & goals[word]) != 0) {
                        return true;
                    }
                    unfilled[word] ^= runs;
                    neighbors.addTargets(word, runs, reached);
                    grew = true;
                }
            }
        }
        for (int word = 0; into != null && word < all.length; word++) {
            into[word] = open[word] & all[word] & ~unfilled[word];
        }
        return false;
    }

    /** Extends the open starts along linked open cells: up by the carry of a sum, and down by a Kogge-Stone fill. */
    private static long fillRuns(long starts, long open, long links) {
        long joined = links & open & (open >>> 1);
        long runs = starts & open;
        runs |= ((runs & joined) + joined) ^ joined;
        for (int step = 1; step < 64; step *= 2) {
            runs |= (runs >>> step) & joined;
            joined &= joined >>> step;
        }
        return runs;
    }
}
