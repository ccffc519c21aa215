package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.Square;
import java.io.IOException;
import java.util.List;
import java.util.stream.StreamSupport;

/**
 * The cover on each cell, from 0 for none to 3, and the visibility table. Both arrays are laid out as in the protocol.
 */
final class Terrain {
    static final int STANCES = 3;

    /** Keeps the visibility table under 16 MiB. Its size grows with the square of the number of cells. */
    static final int MAX_CELLS = 2_304;

    final int width;
    final int height;
    final Grid<Square> grid;
    final byte[] cover;
    /**
     * The visibility table. It is computed from the cover, so it is transient: the harness skips it when it compares
     * views.
     */
    final transient byte[] sight;

    Terrain(int width, int height) throws IOException {
        if (width < 1 || height < 1 || (long) width * height > MAX_CELLS) {
            throw new IOException(
                    "a map of " + width + " by " + height + " is empty, or past the limit of 2,304 cells");
        }
        this.width = width;
        this.height = height;
        grid = Grids.square4(width, height);
        cover = new byte[width * height];
        sight = new byte[cover.length * cover.length * STANCES];
    }

    int index(Square cell) {
        return cell.x() * height + cell.y();
    }

    boolean isFree(Square cell) {
        return grid.contains(cell) && cover[index(cell)] == 0;
    }

    List<Square> freeCells() {
        return StreamSupport.stream(grid.cells().spliterator(), false)
                .filter(this::isFree)
                .toList();
    }

    CostMap<Square> steps() {
        return CostMap.of(grid, cell -> isFree(cell) ? 1 : CostMap.IMPASSABLE);
    }

    /**
     * Tells whether a trooper can see or shoot a target. The lower of the two stances decides which cover blocks the
     * line.
     */
    boolean reaches(double range, Square from, Stance viewer, Square to, Stance target) {
        return isWithin(from, to, range)
                && sight[(index(from) * cover.length + index(to)) * STANCES + Math.min(viewer.height, target.height)]
                        != 0;
    }

    static boolean isWithin(Square one, Square other, double range) {
        double dx = (double) one.x() - other.x();
        double dy = (double) one.y() - other.y();
        return dx * dx + dy * dy <= range * range;
    }
}
