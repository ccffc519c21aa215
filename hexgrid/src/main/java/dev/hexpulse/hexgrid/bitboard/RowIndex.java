package dev.hexpulse.hexgrid.bitboard;

import dev.hexpulse.hexgrid.Hex;
import java.util.Arrays;

/** A board's cells in reading order, which finds discs and rings row by row in linear memory. It is immutable. */
final class RowIndex {
    /** Indexed by position in reading order. */
    private final int[] cells;

    private final int[] qs;

    /** Indexed by row; rows without cells are left out. {@code starts} has one more entry, for the end. */
    private final int[] starts;

    private final int[] rs;

    RowIndex(Bitboards board) {
        Hex[] sorted = board.hexes().toArray(new Hex[0]);
        Arrays.sort(sorted);
        cells = new int[sorted.length];
        qs = new int[sorted.length];
        int[] rowStarts = new int[sorted.length + 1];
        int[] rowRs = new int[sorted.length];
        int rows = 0;
        for (int position = 0; position < sorted.length; position++) {
            Hex hex = sorted[position];
            cells[position] = board.numberOf(hex);
            qs[position] = hex.q();
            if (rows == 0 || rowRs[rows - 1] != hex.r()) {
                rowRs[rows++] = hex.r();
            }
            rowStarts[rows] = position + 1;
        }
        starts = Arrays.copyOf(rowStarts, rows + 1);
        rs = Arrays.copyOf(rowRs, rows);
    }

    /** Adds the cells of a disc to {@code into}, or only those of its outer ring. */
    void add(Hex center, int radius, boolean ringOnly, long[] into) {
        // No two cells are further apart than this, and it keeps the sums below from overflowing.
        int reach = Math.min(radius, 500_000_000);
        for (int row = firstAtLeast(rs, 0, rs.length, center.r() - reach);
                row < rs.length && rs[row] <= center.r() + reach;
                row++) {
            int dr = rs[row] - center.r();
            int west = center.q() - reach - Math.min(dr, 0);
            int east = center.q() + reach - Math.max(dr, 0);
            if (ringOnly && Math.abs(dr) < reach) {
                addRange(row, west, west, into);
                addRange(row, east, east, into);
            } else {
                addRange(row, west, east, into);
            }
        }
    }

    private void addRange(int row, int west, int east, long[] into) {
        int end = starts[row + 1];
        for (int at = firstAtLeast(qs, starts[row], end, west); at < end && qs[at] <= east; at++) {
            into[cells[at] >> 6] |= 1L << cells[at];
        }
    }

    /** Searches a range of growing values. If they have no gaps, it needs no binary search. */
    private static int firstAtLeast(int[] values, int from, int to, int value) {
        if (values[to - 1] - values[from] == to - 1 - from) {
            return from + Math.max(0, value - values[from]);
        }
        int found = Arrays.binarySearch(values, from, to, value);
        return found < 0 ? ~found : found;
    }
}
