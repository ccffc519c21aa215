package dev.hexpulse.pathfinding.internal.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Indexes squares or cubes in a padded array. One column of padding serves the end of a row and the start of the next.
 *
 * @param <C> the type of a cell
 */
public abstract class BoxCellIndex<C> extends CellIndex<C> {
    /** Which cells are neighbours. */
    public enum Connectivity {
        /** Squares, along their sides. */
        SIDES,
        /** The same, with opposite edges joined. */
        WRAPPED,
        /** Squares, also at their corners. */
        SIDES_AND_CORNERS,
        /** Cubes, along their faces. */
        FACES
    }

    /**
     * Among equal steps, a route takes the last. The diagonals come first here, so that routes do not zigzag
     * needlessly.
     */
    private static final int[][] FLAT_STEPS = {
        {1, 1, 0}, {-1, 1, 0}, {-1, -1, 0}, {1, -1, 0}, {1, 0, 0}, {0, 1, 0}, {-1, 0, 0}, {0, -1, 0}
    };

    private static final int[][] CUBE_STEPS = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {-1, 0, 0}, {0, -1, 0}, {0, 0, -1}};

    private final int sizeX;
    private final int sizeY;
    private final int sizeZ;
    private final Connectivity moves;
    private final int[][] steps;
    private final int row;
    private final int layer;
    private final int margin;
    private final AdjacencyTable links;

    /** Each size must be at least 1. */
    protected BoxCellIndex(int sizeX, int sizeY, int sizeZ, Connectivity moves) {
        requireWithinLimit((double) sizeX * sizeY * sizeZ);
        this.sizeX = sizeX;
        this.sizeY = sizeY;
        this.sizeZ = sizeZ;
        this.moves = moves;
        steps = moves == Connectivity.FACES
                ? CUBE_STEPS
                : Arrays.copyOfRange(FLAT_STEPS, moves == Connectivity.SIDES_AND_CORNERS ? 0 : 4, 8);
        row = sizeX + 1;
        layer = row * (sizeY + 1);
        margin = (moves == Connectivity.FACES ? layer : row) + 2;
        links = moves == Connectivity.WRAPPED ? wrappedLinks() : sharedLinks();
    }

    /** Makes a cell from its coordinates. */
    protected abstract C cell(int x, int y, int z);

    /** Returns a cell's coordinate on axis 0, 1 or 2. */
    protected abstract int coordinate(C cell, int axis);

    private AdjacencyTable sharedLinks() {
        int[] table = new int[AdjacencyTable.rowLength(steps.length)];
        for (int[] step : steps) {
            table[++table[0]] = step[0] + step[1] * row + step[2] * layer;
        }
        return new AdjacencyTable(table, new int[1], 31, new int[1]);
    }

    /** Cells on the same edges of the map share a row of the adjacency table. */
    private AdjacencyTable wrappedLinks() {
        int[] table = new int[16 * AdjacencyTable.rowLength(4)];
        int[] rows = new int[margin + layer + margin];
        for (int y = 0; y < sizeY; y++) {
            for (int x = 0; x < sizeX; x++) {
                int cell = index(x, y, 0);
                int at = AdjacencyTable.rowLength(4)
                        * ((x == 0 ? 1 : 0) + (x == sizeX - 1 ? 2 : 0) + (y == 0 ? 4 : 0) + (y == sizeY - 1 ? 8 : 0));
                rows[cell] = at;
                table[at] = 0;
                for (int[] step : steps) {
                    // On a side of 1 or 2, going round leads back to the cell, or to a neighbour that it has already.
                    if ((step[0] == 0 ? sizeY : sizeX) > (step[0] + step[1] > 0 ? 1 : 2)) {
                        table[at + ++table[at]] =
                                index(Math.floorMod(x + step[0], sizeX), Math.floorMod(y + step[1], sizeY), 0) - cell;
                    }
                }
            }
        }
        return AdjacencyTable.perCell(table, rows);
    }

    private int index(int x, int y, int z) {
        return margin + z * layer + y * row + x;
    }

    @Override
    public int size() {
        return sizeX * sizeY * sizeZ;
    }

    @Override
    public int slots() {
        return index(sizeX, sizeY - 1, sizeZ - 1) + margin;
    }

    @Override
    public int indexOf(C cell) {
        int x = coordinate(cell, 0);
        int y = coordinate(cell, 1);
        int z = coordinate(cell, 2);
        return (x | y | z) >= 0 && x < sizeX && y < sizeY && z < sizeZ ? index(x, y, z) : OUTSIDE;
    }

    @Override
    public int indexAt(int place) {
        return index(place % sizeX, place / sizeX % sizeY, place / sizeX / sizeY);
    }

    @Override
    public C cellAt(int index) {
        int at = index - margin;
        return cell(at % row, at % layer / row, at / layer);
    }

    @Override
    public AdjacencyTable links() {
        return links;
    }

    @Override
    public int stepsTo(int index, C target) {
        int at = index - margin;
        int z = moves == Connectivity.FACES ? at / layer : 0;
        int y = (at - z * layer) / row;
        return (int) Math.min(Integer.MAX_VALUE, steps(at - z * layer - y * row, y, z, target));
    }

    @Override
    public int distance(C from, C to) {
        return Math.toIntExact(steps(coordinate(from, 0), coordinate(from, 1), coordinate(from, 2), to));
    }

    private long steps(long x, long y, long z, C to) {
        long dx = Math.abs(x - coordinate(to, 0));
        long dy = Math.abs(y - coordinate(to, 1));
        if (moves == Connectivity.WRAPPED) {
            return Math.min(dx % sizeX, sizeX - dx % sizeX) + Math.min(dy % sizeY, sizeY - dy % sizeY);
        }
        return moves == Connectivity.SIDES_AND_CORNERS ? Math.max(dx, dy) : dx + dy + Math.abs(z - coordinate(to, 2));
    }

    @Override
    public List<C> neighbors(C cell) {
        List<C> neighbors = new ArrayList<>();
        for (int[] step : steps) {
            int x = coordinate(cell, 0) + step[0];
            int y = coordinate(cell, 1) + step[1];
            neighbors.add(
                    moves == Connectivity.WRAPPED
                            ? cell(Math.floorMod(x, sizeX), Math.floorMod(y, sizeY), 0)
                            : cell(x, y, coordinate(cell, 2) + step[2]));
        }
        return neighbors;
    }
}
