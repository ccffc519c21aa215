package dev.hexpulse.pathfinding.internal.cells;

import dev.hexpulse.pathfinding.internal.collect.IntList;
import java.util.Arrays;

/**
 * The neighbours of each cell, as a row of offsets to add to the cell's index. A <i>link</i> is a position in the
 * table. Cells with the same offsets share a row, so the table stays in the CPU cache, and one loop serves every kind
 * of grid. A row starts with its length, and is padded with zeros to a multiple of {@link #BATCH}. The link to a
 * missing neighbour leads to a padding index.
 */
public final class AdjacencyTable {
    /** The number of links that {@link #above} reads at once. */
    public static final int BATCH = 6;

    /** Whether each cell has the six links of a hex, in their order round it. */
    public final boolean isHexGrid;

    private final int[] table;
    private final int[] rowOfGroup;
    private final int groupBits;
    private final int[] rowInGroup;

    /**
     * Indices form groups whose size is a power of two. A cell's row is its group's row plus an offset for its position
     * in the group.
     */
    AdjacencyTable(int[] table, int[] rowOfGroup, int groupBits, int[] rowInGroup) {
        isHexGrid = rowInGroup.length > 1;
        this.table = table;
        this.rowOfGroup = rowOfGroup;
        this.groupBits = groupBits;
        this.rowInGroup = rowInGroup;
    }

    static AdjacencyTable perCell(int[] table, int[] rows) {
        return new AdjacencyTable(table, rows, 0, new int[1]);
    }

    static int rowLength(int links) {
        return 1 + (links + BATCH - 1) / BATCH * BATCH;
    }

    /** Returns the first link of a cell. The others follow on from it. */
    public int first(int cell) {
        return rowOfGroup[cell >> groupBits] + rowInGroup[cell & (rowInGroup.length - 1)] + 1;
    }

    /** Returns the link after the last of the row that starts with this one. */
    public int end(int first) {
        return first + table[first - 1];
    }

    /** Returns where one of a cell's links leads. */
    public int follow(int cell, int link) {
        return cell + table[link];
    }

    /** Checks six links without a branch. Bit i of the result is set if link i leads to a value above the bound. */
    public int above(int cell, int link, int[] values, int bound) {
        return (bound - values[cell + table[link]]) >>> 31
                | ((bound - values[cell + table[link + 1]]) >>> 31) << 1
                | ((bound - values[cell + table[link + 2]]) >>> 31) << 2
                | ((bound - values[cell + table[link + 3]]) >>> 31) << 3
                | ((bound - values[cell + table[link + 4]]) >>> 31) << 4
                | ((bound - values[cell + table[link + 5]]) >>> 31) << 5;
    }

    /**
     * For hexes, returns the same direction for choice 0, and the directions to either side for 1 and 2. The other
     * three directions lead to the previous hex or to its neighbours.
     */
    public static int onward(int direction, int choice) {
        return (choice == 0 ? 0x543210 : choice == 1 ? 0x432105 : 0x054321) >> (4 * direction) & 7;
    }

    /** Tells whether one step leads from a cell to another. */
    public boolean joins(int cell, int other) {
        for (int link = first(cell), end = end(link); link < end; link++) {
            if (follow(cell, link) == other) {
                return true;
            }
        }
        return false;
    }

    /** Returns a copy for {@code slots} indices, with one more link for each pair of the two lists. */
    public AdjacencyTable plus(int slots, IntList from, IntList to) {
        int[] more = new int[slots];
        for (int i = 0; i < from.size(); i++) {
            more[from.get(i)]++;
        }
        int[] rows = new int[slots];
        int length = table.length;
        for (int cell = 0; cell < slots; cell++) {
            int row = first(cell) - 1;
            rows[cell] = more[cell] == 0 ? row : length;
            length += more[cell] == 0 ? 0 : rowLength(table[row] + more[cell]);
        }
        int[] wider = Arrays.copyOf(table, length);
        for (int i = 0; i < from.size(); i++) {
            int cell = from.get(i);
            if (wider[rows[cell]] == 0) {
                int row = first(cell) - 1;
                System.arraycopy(table, row, wider, rows[cell], 1 + table[row]);
            }
            wider[rows[cell] + ++wider[rows[cell]]] = to.get(i) - cell;
        }
        return perCell(wider, rows);
    }
}
