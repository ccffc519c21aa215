package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.examples.kit.Dice;
import dev.hexpulse.examples.kit.Picture;
import dev.hexpulse.pathfinding.Square;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Makes the referee's terrain, and works out its table of sight. */
final class Maps {
    private static final int WIDTH = 30;
    private static final int HEIGHT = 20;
    private static final int WALLS = 9;

    /** A line may end anywhere on its target's cell: these are its centre and its corners, in hundredths of a cell. */
    private static final List<Square> AIMS = List.of(
            new Square(0, 0), new Square(49, 49), new Square(-49, 49), new Square(49, -49), new Square(-49, -49));

    private Maps() {}

    /**
     * Makes short walls, mirrored both ways. They keep off the rim and the middle, so the corners are always linked.
     */
    static Terrain generate(Dice dice) throws IOException {
        Terrain terrain = new Terrain(WIDTH, HEIGHT);
        for (int wall = 0; wall < WALLS; wall++) {
            Square cell = new Square(2 + dice.below(10), 2 + dice.below(5));
            Square step = dice.pick(List.of(new Square(1, 0), new Square(0, 1)));
            byte cover = (byte) (1 + dice.below(3));
            for (int left = 1 + dice.below(3); left > 0; left--) {
                mirrored(terrain, cell).forEach(twin -> terrain.cover[terrain.index(twin)] = cover);
                cell = cell.plus(step);
            }
        }
        return withSight(terrain);
    }

    static Terrain parse(String text) throws IOException {
        List<String> rows = Picture.rows(text, ".123");
        Terrain terrain = new Terrain(rows.get(0).length(), rows.size());
        terrain.grid
                .cells()
                .forEach(cell -> terrain.cover[terrain.index(cell)] =
                        (byte) ".123".indexOf(rows.get(cell.y()).charAt(cell.x())));
        return withSight(terrain);
    }

    /** Returns a cell's twins in the four quarters, the opposite one second. */
    static List<Square> mirrored(Terrain terrain, Square cell) {
        Square opposite = new Square(terrain.width - 1, terrain.height - 1).minus(cell);
        return List.of(cell, opposite, new Square(opposite.x(), cell.y()), new Square(cell.x(), opposite.y()));
    }

    private static Terrain withSight(Terrain terrain) {
        List<Square> free = terrain.freeCells();
        for (Square from : free) {
            for (Square to : free) {
                int lowest = Terrain.STANCES;
                for (int aim = 0; aim < AIMS.size() && lowest > 0; aim++) {
                    lowest = Math.min(lowest, highestCover(terrain, from, to, AIMS.get(aim)));
                }
                int entry = (terrain.index(from) * terrain.cover.length + terrain.index(to)) * Terrain.STANCES;
                Arrays.fill(terrain.sight, entry + lowest, entry + Terrain.STANCES, (byte) 1);
            }
        }
        return terrain;
    }

    /** Follows a line from cell to cell, in whole numbers. One that passes through a corner touches all cells there. */
    private static int highestCover(Terrain terrain, Square from, Square to, Square aim) {
        int dx = 100 * (to.x() - from.x()) + aim.x();
        int dy = 100 * (to.y() - from.y()) + aim.y();
        int stepX = Integer.signum(dx) * terrain.height;
        int stepY = Integer.signum(dy);
        int highest = 0;
        // Below 0 the line next crosses a column's edge, and above 0 a row's.
        int lean = Math.abs(dy) - Math.abs(dx);
        int at = terrain.index(from);
        while (at != terrain.index(to) && highest < Terrain.STANCES) {
            if (lean == 0) {
                highest = Math.max(highest, Math.max(terrain.cover[at + stepX], terrain.cover[at + stepY]));
            }
            at += (lean <= 0 ? stepX : 0) + (lean >= 0 ? stepY : 0);
            lean += (lean <= 0 ? 2 * Math.abs(dy) : 0) - (lean >= 0 ? 2 * Math.abs(dx) : 0);
            highest = Math.max(highest, terrain.cover[at]);
        }
        return highest;
    }
}
