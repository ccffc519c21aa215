package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.pathfinding.Square;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Works out the table of sight. A line runs from the centre of one cell to any point of another, and must not touch
 * cover, even at a corner. So a cell is seen unless the cover in the box between the two shades all the directions in
 * which it lies.
 */
final class Sightlines {
    /** The directions in which a cell lies, both ends included, for a cell that is mirrored into the first quadrant. */
    private record Shade(int x, int y, double from, double to, int height) {
        static Shade of(Square viewer, Square cell, int height) {
            int x = Math.abs(cell.x() - viewer.x());
            int y = Math.abs(cell.y() - viewer.y());
            return new Shade(
                    x,
                    y,
                    bearing(y == 0 ? 2 * x - 1 : 2 * x + 1, 2 * y - 1),
                    bearing(2 * x - 1, x == 0 ? 2 * y - 1 : 2 * y + 1),
                    height);
        }

        /** It grows with the angle. One division of small whole numbers gives equal values for equal directions. */
        private static double bearing(int x, int y) {
            return (double) (y - x) / (x + y);
        }
    }

    private Sightlines() {}

    static Terrain fill(Terrain terrain) {
        List<Square> free = terrain.freeCells();
        for (Square viewer : free) {
            Map<Square, List<Shade>> byQuadrant = new HashMap<>();
            for (Square target : free) {
                Square quadrant = new Square(target.x() < viewer.x() ? -1 : 1, target.y() < viewer.y() ? -1 : 1);
                List<Shade> shades = byQuadrant.computeIfAbsent(quadrant, signs -> shades(terrain, viewer, signs));
                Shade aim = Shade.of(viewer, target, 0);
                int entry = (terrain.index(viewer) * terrain.cover.length + terrain.index(target)) * Terrain.STANCES;
                for (int stance = Terrain.STANCES - 1;
                        stance >= 0 && (viewer.equals(target) || isSeen(aim, shades, stance));
                        stance--) {
                    terrain.sight[entry + stance] = 1;
                }
            }
        }
        return terrain;
    }

    private static List<Shade> shades(Terrain terrain, Square viewer, Square signs) {
        List<Shade> shades = new ArrayList<>();
        for (Square cell : terrain.grid.cells()) {
            if (!terrain.isFree(cell)
                    && (cell.x() - viewer.x()) * signs.x() >= 0
                    && (cell.y() - viewer.y()) * signs.y() >= 0) {
                shades.add(Shade.of(viewer, cell, terrain.cover[terrain.index(cell)]));
            }
        }
        shades.sort(Comparator.comparingDouble(Shade::from));
        return shades;
    }

    private static boolean isSeen(Shade aim, List<Shade> shades, int stance) {
        double shadedTo = aim.from();
        for (int next = 0; next < shades.size() && shades.get(next).from() <= shadedTo && shadedTo < aim.to(); next++) {
            Shade shade = shades.get(next);
            if (shade.height() > stance && shade.x() <= aim.x() && shade.y() <= aim.y()) {
                shadedTo = Math.max(shadedTo, shade.to());
            }
        }
        return shadedTo < aim.to();
    }
}
