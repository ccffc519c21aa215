package dev.hexpulse.hexgrid.bitboard;

import java.util.Arrays;

/**
 * Maps a set of any size to the union of its cells' targets, one word of 64 cells at a time.
 *
 * <p>The cells of a word whose targets lie in the same word and the same number of bits away form a group, which moves
 * by one mask and one rotation. Rows and spirals have few groups. A word that has fewer cells in the set than it has
 * groups is mapped cell by cell, so no numbering is slower than that. Memory is linear in the number of cells.
 */
final class ArraySetMapping {
    private final int[][] targets;

    /** The groups of word {@code w} are those from {@code firstGroup[w]} to before {@code firstGroup[w + 1]}. */
    private final int[] firstGroup;

    private final long[] masks;

    /** For each group, 64 times the target word plus the rotation. */
    private final int[] moves;

    /** Each row of {@code targets} has a target for each cell, or -1 for none. */
    ArraySetMapping(int[]... targets) {
        this.targets = targets;
        int size = targets[0].length;
        firstGroup = new int[(size + 63) / 64 + 1];
        long[] allMasks = new long[size * targets.length];
        int[] allMoves = new int[allMasks.length];
        int[] groupOfMove = new int[size + 64];
        Arrays.fill(groupOfMove, -1);
        int count = 0;
        for (int cell = 0; cell < size; cell++) {
            for (int[] row : targets) {
                if (row[cell] >= 0) {
                    int move = (row[cell] & -64) | ((row[cell] - cell) & 63);
                    if (groupOfMove[move] < firstGroup[cell / 64]) {
                        allMoves[count] = move;
                        groupOfMove[move] = count++;
                    }
                    allMasks[groupOfMove[move]] |= 1L << cell;
                }
            }
            firstGroup[cell / 64 + 1] = count;
        }
        masks = Arrays.copyOf(allMasks, count);
        moves = Arrays.copyOf(allMoves, count);
    }

    /** Overwrites {@code into}, which may be {@code set}. Either array may be longer than the board needs. */
    long[] map(long[] set, long[] into) {
        int words = firstGroup.length - 1;
        long[] source = set;
        if (set == into) {
            source = ScratchSets.get(words)[0];
            System.arraycopy(set, 0, source, 0, words);
        }
        Arrays.fill(into, 0, words, 0);
        for (int word = 0; word < words; word++) {
            addTargets(word, source[word], into);
        }
        return into;
    }

    /** Adds the targets of some cells of one word to {@code into}. */
    void addTargets(int word, long bits, long[] into) {
        int first = firstGroup[word];
        int end = firstGroup[word + 1];
        if (Long.bitCount(bits) * targets.length >= end - first) {
            for (int group = first; group < end; group++) {
                into[moves[group] >> 6] |= Long.rotateLeft(bits & masks[group], moves[group]);
            }
        } else {
            for (long rest = bits; rest != 0; rest &= rest - 1) {
                int cell = word * 64 + Long.numberOfTrailingZeros(rest);
                for (int[] row : targets) {
                    if (cell < row.length && row[cell] >= 0) {
                        into[row[cell] >> 6] |= 1L << row[cell];
                    }
                }
            }
        }
    }
}
