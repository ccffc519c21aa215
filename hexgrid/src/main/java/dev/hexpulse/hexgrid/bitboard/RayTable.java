package dev.hexpulse.hexgrid.bitboard;

import java.util.Arrays;

/** Every ray of a board of up to 64 cells. It is immutable. */
final class RayTable {
    /** As {@code [direction][cell][length]}. The last length is that of the whole ray. */
    private final long[][][] rays;

    RayTable(int[][] adjacent) {
        rays = new long[6][adjacent[0].length][];
        long[] byLength = new long[64];
        for (int direction = 0; direction < 6; direction++) {
            int[] next = adjacent[direction];
            for (int start = 0; start < next.length; start++) {
                int length = 0;
                for (int cell = next[start]; cell >= 0; cell = next[cell]) {
                    byLength[length + 1] = byLength[length] | (1L << cell);
                    length++;
                }
                rays[direction][start] = Arrays.copyOf(byLength, length + 1);
            }
        }
    }

    long ray(int cell, int direction, int length) {
        long[] byLength = rays[direction][cell];
        return byLength[Math.min(length, byLength.length - 1)];
    }
}
