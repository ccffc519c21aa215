package dev.hexpulse.hexgrid.board;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives hex coordinates to numbered cells, from a table that lists each cell's six neighbours. Cell 0 is
 * {@link Hex#ORIGIN}. If the board has several unconnected parts, the table does not say where they lie, so each part
 * is placed east of the previous ones, with a gap. It is immutable.
 */
public final class NumberedBoard {
    /** The number that means "no cell". In a table, any negative number means that. */
    public static final int NONE = -1;

    private final List<Hex> hexes;
    private final Map<Hex, Integer> numbers = new HashMap<>();

    private NumberedBoard(int[][] table, Direction first, int rotation) {
        requireSymmetric(table);
        Hex[] placed = new Hex[table.length];
        int nextQ = 0;
        for (int cell = 0; cell < table.length; cell++) {
            if (placed[cell] == null) {
                List<Integer> island = layOut(table, cell, first, rotation, placed);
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
            for (int column = 0; column < 6; column++) {
                int actual = numberOf(placed[cell].neighbor(first.rotate(rotation * column)));
                if (actual != Math.max(NONE, table[cell][column])) {
                    require(
                            false,
                            cell,
                            "lists " + table[cell][column] + " in direction " + column + ", but the other rows put "
                                    + (actual == NONE ? "no cell" : "cell " + actual) + " there");
                }
            }
        }
    }

    /**
     * Makes a board from a table that lists each cell's neighbours in clockwise order. It places the cells by
     * breadth-first search, in time linear in their number.
     *
     * @param table a row for each cell, with the numbers of its six neighbours
     * @param first the direction of the first column
     * @throws IllegalArgumentException if the table does not describe a flat hex board; the message names the cell and
     *     the direction
     */
    public static NumberedBoard clockwise(int[][] table, Direction first) {
        return new NumberedBoard(table, first, 1);
    }

    /**
     * Like {@link #clockwise}, for a table in anticlockwise order. CodinGame's tables are in this order, and start with
     * the east.
     */
    public static NumberedBoard counterClockwise(int[][] table, Direction first) {
        return new NumberedBoard(table, first, -1);
    }

    private static void requireSymmetric(int[][] table) {
        for (int cell = 0; cell < table.length; cell++) {
            require(table[cell].length == 6, cell, "does not have 6 entries");
        }
        for (int cell = 0; cell < table.length; cell++) {
            for (int column = 0; column < 6; column++) {
                int other = table[cell][column];
                if (other >= table.length || (other >= 0 && table[other][(column + 3) % 6] != cell)) {
                    require(
                            false,
                            cell,
                            "lists " + other + " in direction " + column + ", but that cell "
                                    + (other >= table.length
                                            ? "has no row"
                                            : "does not list it in direction " + (column + 3) % 6));
                }
            }
        }
    }

    private static List<Integer> layOut(int[][] table, int root, Direction first, int rotation, Hex[] placed) {
        List<Integer> island = new ArrayList<>(List.of(root));
        placed[root] = Hex.ORIGIN;
        for (int next = 0; next < island.size(); next++) {
            int cell = island.get(next);
            for (int column = 0; column < 6; column++) {
                int other = table[cell][column];
                if (other >= 0 && placed[other] == null) {
                    placed[other] = placed[cell].neighbor(first.rotate(rotation * column));
                    island.add(other);
                }
            }
        }
        return island;
    }

    private static void require(boolean condition, int cell, String problem) {
        if (!condition) {
            throw new IllegalArgumentException("in the table of neighbours, cell " + cell + " " + problem);
        }
    }

    /** Returns all hexes, indexed by cell number. A grid that is made from this list keeps that order. */
    public List<Hex> hexes() {
        return hexes;
    }

    /** Returns the hex of a cell. Throws {@link IndexOutOfBoundsException} if the table has no row for that number. */
    public Hex hex(int number) {
        return hexes.get(number);
    }

    /** Returns the number of the cell on a hex, or {@link #NONE} if the hex is off the board. */
    public int numberOf(Hex hex) {
        return numbers.getOrDefault(hex, NONE);
    }
}
