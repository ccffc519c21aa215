package dev.hexpulse.pathfinding.internal.cells;

import dev.hexpulse.pathfinding.internal.collect.IntList;
import java.util.Arrays;

/**
 * How to get from a cell's index to those of its neighbours: by adding the offsets of a row. Cells whose neighbours lie
 * alike share a row, so the table stays in cache, and one loop serves every kind of grid. A row starts with its length.
 * It is padded with zeros to a multiple of {@link #BATCH}, and a missing neighbour leads to an index that is no cell.
 */
public final class AdjacencyTable {
    /** So many links can be read at once, from the first of a row on. */
    public static final int BATCH = 6;

    /** Whether each cell has the six links of a hex, in their order round it. */
    public final boolean isHexGrid;

    private final int[] table;
    private final int[] rowOfGroup;
    private final int groupBits;
    private final int[] rowInGroup;

    /** Indices come in groups of a power of two. A cell's row is that of its group, moved by its place in the group. */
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

    /** Returns a bit for each of six links that leads to a value above a bound. It takes no branch. */
    public int above(int cell, int link, int[] values, int bound) {
        return (bound - values[cell + table[link]]) >>> 31
                | ((bound - values[cell + table[link + 1]]) >>> 31) << 1
                | ((bound - values[cell + table[link + 2]]) >>> 31) << 2
                | ((bound - values[cell + table[link + 3]]) >>> 31) << 3
                | ((bound - values[cell + table[link + 4]]) >>> 31) << 4
                | ((bound - values[cell + table[link + 5]]) >>> 31) << 5;
    }

    /**
     * Among hexes, returns the way straight on for 0, and the ways to either side of that for 1 and 2. The other three
     * lead to cells that were one step from the hex before.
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

    /** Returns a copy for so many indices, with one more link for each pair of the two lists. */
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
