package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.pathfinding.Square;
import dev.hexpulse.records.SavedFiles;
import java.io.IOException;
import java.util.List;
import java.util.Random;

/** Generates maps, and reads map files. */
final class Maps {
    private static final int WIDTH = 30;
    private static final int HEIGHT = 20;
    private static final int WALLS = 9;

    private Maps() {}

    /**
     * Generates short walls, mirrored in both axes. No wall touches the border or the middle, so the corners are always
     * connected.
     */
    static Terrain generate(Random random) throws IOException {
        Terrain terrain = new Terrain(WIDTH, HEIGHT);
        for (int wall = 0; wall < WALLS; wall++) {
            Square cell = new Square(2 + random.nextInt(10), 2 + random.nextInt(5));
            Square step = random.nextBoolean() ? new Square(1, 0) : new Square(0, 1);
            byte cover = (byte) (1 + random.nextInt(3));
            for (int left = 1 + random.nextInt(3); left > 0; left--) {
                mirrored(terrain, cell).forEach(image -> terrain.cover[terrain.index(image)] = cover);
                cell = cell.plus(step);
            }
        }
        return VisibilityTable.fill(terrain);
    }

    static Terrain parse(String text) throws IOException {
        List<String> rows = SavedFiles.rows(text, ".123");
        Terrain terrain = new Terrain(rows.get(0).length(), rows.size());
        terrain.grid
                .cells()
                .forEach(cell -> terrain.cover[terrain.index(cell)] =
                        (byte) ".123".indexOf(rows.get(cell.y()).charAt(cell.x())));
        return VisibilityTable.fill(terrain);
    }

    /** Returns a cell and its three mirror images. The diagonally opposite one comes second. */
    static List<Square> mirrored(Terrain terrain, Square cell) {
        Square opposite = new Square(terrain.width - 1, terrain.height - 1).minus(cell);
        return List.of(cell, opposite, new Square(opposite.x(), cell.y()), new Square(cell.x(), opposite.y()));
    }
}
