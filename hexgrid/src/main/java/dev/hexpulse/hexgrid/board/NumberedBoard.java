package dev.hexpulse.hexgrid.board;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The hexes of a table of neighbours. Cell 0 is {@link Hex#ORIGIN}. A table cannot say where islands lie, so each goes
 * east of all before it, with a gap. It is immutable.
 */
public final class NumberedBoard {
    /** Stands for no cell. In a table, so does any other negative number. */
    public static final int NONE = -1;

    private final List<Hex> hexes;
    private final Map<Hex, Integer> numbers = new HashMap<>();

    private NumberedBoard(int[][] table, Direction first, int turn) {
        requireMutual(table);
        Hex[] placed = new Hex[table.length];
        int nextQ = 0;
        for (int cell = 0; cell < table.length; cell++) {
            if (placed[cell] == null) {
                List<Integer> island = layOut(table, cell, first, turn, placed);
                int west = 0;
                for (int member : island) {
                    west = Math.min(west, placed[member].q());
                }
                Hex shift = new Hex(cell == 0 ? 0 : nextQ - west, 0);
                for (int member : island) {
                    placed[member] = placed[member].plus(shift);
                    nextQ = Math.max(nextQ, placed[member].q() + 2);
                    Integer other = numbers.put(placed[member], member);
                    require(other == null, member, "lies on the same hex as cell " + other);
                }
            }
        }
        hexes = List.of(placed);
        for (int cell = 0; cell < table.length; cell++) {
            for (int way = 0; way < 6; way++) {
                int there = numberOf(placed[cell].neighbor(first.rotate(turn * way)));
                if (there != Math.max(NONE, table[cell][way])) {
                    require(
                            false,
                            cell,
                            "lists " + table[cell][way] + " in direction " + way + ", but the other rows put "
                                    + (there == NONE ? "no cell" : "cell " + there) + " there");
                }
            }
        }
    }

    /**
     * Lays out a table whose columns go round clockwise.
     *
     * @param table a row for each cell, with the numbers of its six neighbours
     * @param first the direction of the first column
     * @throws IllegalArgumentException with the cell and the direction, if no flat board has that table
     */
    public static NumberedBoard clockwise(int[][] table, Direction first) {
        return new NumberedBoard(table, first, 1);
    }

    /** Like {@link #clockwise}, the other way round. CodinGame's tables start with the east, and go this way. */
    public static NumberedBoard counterClockwise(int[][] table, Direction first) {
        return new NumberedBoard(table, first, -1);
    }

    private static void requireMutual(int[][] table) {
        for (int cell = 0; cell < table.length; cell++) {
            require(table[cell].length == 6, cell, "does not have 6 entries");
        }
        for (int cell = 0; cell < table.length; cell++) {
            for (int way = 0; way < 6; way++) {
                int other = table[cell][way];
                if (other >= table.length || (other >= 0 && table[other][(way + 3) % 6] != cell)) {
                    require(
                            false,
                            cell,
                            "lists " + other + " in direction " + way + ", but that cell "
                                    + (other >= table.length
                                            ? "has no row"
                                            : "does not list it in direction " + (way + 3) % 6));
                }
            }
        }
    }

    private static List<Integer> layOut(int[][] table, int root, Direction first, int turn, Hex[] placed) {
        List<Integer> island = new ArrayList<>(List.of(root));
        placed[root] = Hex.ORIGIN;
        for (int next = 0; next < island.size(); next++) {
            int cell = island.get(next);
            for (int way = 0; way < 6; way++) {
                int other = table[cell][way];
                if (other >= 0 && placed[other] == null) {
                    placed[other] = placed[cell].neighbor(first.rotate(turn * way));
                    island.add(other);
                }
            }
        }
        return island;
    }

    private static void require(boolean holds, int cell, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException("in the table of neighbours, cell " + cell + " " + otherwise);
        }
    }

    /** Returns all hexes by their numbers. A grid that is made of this list keeps the order. */
    public List<Hex> hexes() {
        return hexes;
    }

    /** Throws {@link IndexOutOfBoundsException} for a number that the table has no row for. */
    public Hex hex(int number) {
        return hexes.get(number);
    }

    /** Returns {@link #NONE} for a hex that is off the board. */
    public int numberOf(Hex hex) {
        return numbers.getOrDefault(hex, NONE);
    }
}
