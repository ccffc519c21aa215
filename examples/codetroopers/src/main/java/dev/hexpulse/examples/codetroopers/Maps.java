package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.pathfinding.Square;
import dev.hexpulse.records.SavedFiles;
import java.io.IOException;
import java.util.List;
import java.util.Random;

/** Makes the referee's terrain. */
final class Maps {
    private static final int WIDTH = 30;
    private static final int HEIGHT = 20;
    private static final int WALLS = 9;

    private Maps() {}

    /**
     * Makes short walls, mirrored both ways. They keep off the rim and the middle, so the corners are always linked.
     */
    static Terrain generate(Random dice) throws IOException {
        Terrain terrain = new Terrain(WIDTH, HEIGHT);
        for (int wall = 0; wall < WALLS; wall++) {
            Square cell = new Square(2 + dice.nextInt(10), 2 + dice.nextInt(5));
            Square step = dice.nextBoolean() ? new Square(1, 0) : new Square(0, 1);
            byte cover = (byte) (1 + dice.nextInt(3));
            for (int left = 1 + dice.nextInt(3); left > 0; left--) {
                mirrored(terrain, cell).forEach(twin -> terrain.cover[terrain.index(twin)] = cover);
                cell = cell.plus(step);
            }
        }
        return Sightlines.fill(terrain);
    }

    static Terrain parse(String text) throws IOException {
        List<String> rows = SavedFiles.rows(text, ".123");
        Terrain terrain = new Terrain(rows.get(0).length(), rows.size());
        terrain.grid
                .cells()
                .forEach(cell -> terrain.cover[terrain.index(cell)] =
                        (byte) ".123".indexOf(rows.get(cell.y()).charAt(cell.x())));
        return Sightlines.fill(terrain);
    }

    /** Returns a cell's twins in the four quarters, the opposite one second. */
    static List<Square> mirrored(Terrain terrain, Square cell) {
        Square opposite = new Square(terrain.width - 1, terrain.height - 1).minus(cell);
        return List.of(cell, opposite, new Square(opposite.x(), cell.y()), new Square(cell.x(), opposite.y()));
    }
}
