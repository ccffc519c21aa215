package dev.hexpulse.examples.ants;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.board.NumberedBoard;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.DistanceTable;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.Pathfinder;
import java.util.Arrays;
import java.util.List;

/** The part of the map that never changes during a round. Cells have the contest's numbers. */
final class Board {
    static final int EGGS = 1;
    static final int CRYSTALS = 2;

    final int[] kinds;

    /**
     * The neighbours as the contest sends them: six entries for each cell, anticlockwise from the east, and -1 for
     * none.
     */
    final int[][] table;

    /** The neighbours of each cell, in ascending order. */
    final int[][] neighbors;

    final List<Hex> hexes;
    private final DistanceTable<Hex> distances;

    Board(int[] kinds, int[][] table) {
        this.kinds = kinds;
        this.table = table;
        neighbors = new int[table.length][];
        Arrays.setAll(
                neighbors,
                cell -> Arrays.stream(table[cell])
                        .filter(next -> next >= 0)
                        .sorted()
                        .toArray());
        hexes = NumberedBoard.counterClockwise(table, Direction.EAST).hexes();
        distances = Pathfinder.on(CostMap.of(Grids.hexSet(hexes), hex -> 1)).distanceTable();
    }

    int size() {
        return kinds.length;
    }

    int distance(int from, int to) {
        return distances.cost(from, to);
    }
}
