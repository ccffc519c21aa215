package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.pathfinding.Square;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Computes which cells are visible from which. A line of sight runs from the centre of one cell to any point of
 * another, and must not touch cover, even at a corner. So a cell is visible unless the cover in the rectangle between
 * the two cells blocks every direction in which the cell lies.
 */
final class VisibilityTable {
    /**
     * The range of directions, both ends included, in which a cell lies from the viewer. The cell is first mirrored
     * into the first quadrant.
     */
    private record AngleRange(int x, int y, double from, double to, int height) {
        static AngleRange of(Square viewer, Square cell, int height) {
            int x = Math.abs(cell.x() - viewer.x());
            int y = Math.abs(cell.y() - viewer.y());
            return new AngleRange(
                    x,
                    y,
                    pseudoAngle(y == 0 ? 2 * x - 1 : 2 * x + 1, 2 * y - 1),
                    pseudoAngle(2 * x - 1, x == 0 ? 2 * y - 1 : 2 * y + 1),
                    height);
        }

        /**
         * Returns a pseudo-angle: a number that grows with the angle. It is one division of small integers, so equal
         * directions give exactly equal values.
         */
        private static double pseudoAngle(int x, int y) {
            return (double) (y - x) / (x + y);
        }
    }

    private VisibilityTable() {}

    static Terrain fill(Terrain terrain) {
        List<Square> free = terrain.freeCells();
        for (Square viewer : free) {
            Map<Square, List<AngleRange>> byQuadrant = new HashMap<>();
            for (Square target : free) {
                Square quadrant = new Square(target.x() < viewer.x() ? -1 : 1, target.y() < viewer.y() ? -1 : 1);
                List<AngleRange> coverRanges =
                        byQuadrant.computeIfAbsent(quadrant, signs -> coverRanges(terrain, viewer, signs));
                AngleRange targetRange = AngleRange.of(viewer, target, 0);
                int entry = (terrain.index(viewer) * terrain.cover.length + terrain.index(target)) * Terrain.STANCES;
                for (int stance = Terrain.STANCES - 1;
                        stance >= 0 && (viewer.equals(target) || isSeen(targetRange, coverRanges, stance));
                        stance--) {
                    terrain.sight[entry + stance] = 1;
                }
            }
        }
        return terrain;
    }

    private static List<AngleRange> coverRanges(Terrain terrain, Square viewer, Square signs) {
        List<AngleRange> coverRanges = new ArrayList<>();
        for (Square cell : terrain.grid.cells()) {
            if (!terrain.isFree(cell)
                    && (cell.x() - viewer.x()) * signs.x() >= 0
                    && (cell.y() - viewer.y()) * signs.y() >= 0) {
                coverRanges.add(AngleRange.of(viewer, cell, terrain.cover[terrain.index(cell)]));
            }
        }
        coverRanges.sort(Comparator.comparingDouble(AngleRange::from));
        return coverRanges;
    }

    private static boolean isSeen(AngleRange targetRange, List<AngleRange> coverRanges, int stance) {
        double blockedUpTo = targetRange.from();
        for (int next = 0;
                next < coverRanges.size()
                        && coverRanges.get(next).from() <= blockedUpTo
                        && blockedUpTo < targetRange.to();
                next++) {
            AngleRange range = coverRanges.get(next);
            if (range.height() > stance && range.x() <= targetRange.x() && range.y() <= targetRange.y()) {
                blockedUpTo = Math.max(blockedUpTo, range.to());
            }
        }
        return blockedUpTo < targetRange.to();
    }
}
