package dev.hexpulse.examples.jellybean;

import static java.util.Comparator.comparingInt;

import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.Square;
import dev.hexpulse.records.SavedFiles;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The map as the referee keeps it. */
final class Board {
    final int width;
    final int height;
    final Grid<Square> grid;
    final Map<Square, Bean> owners = new LinkedHashMap<>();
    final Map<Square, Frame.ItemType> items = new LinkedHashMap<>();
    private final Ground[][] ground;

    Board(int width, int height, Function<Square, Ground> terrain) {
        this.width = width;
        this.height = height;
        grid = Grids.square4(width, height);
        ground = new Ground[height][width];
        grid.cells().forEach(cell -> set(cell, terrain.apply(cell)));
    }

    Ground at(Square cell) {
        return grid.contains(cell) ? ground[cell.y()][cell.x()] : Ground.PERMANENT;
    }

    void set(Square cell, Ground kind) {
        ground[cell.y()][cell.x()] = kind;
    }

    /**
     * Generates four mirrored quarters with pillars. Fast and slow ground are in separate rows, so they never touch.
     */
    static Board generate(Random random) {
        Board quarter = new Board(14, 8, cell -> {
            if (cell.x() % 2 == 1 && cell.y() % 2 == 1 && cell.x() < 13 && cell.y() < 7) {
                return Ground.PERMANENT;
            }
            int roll = cell.x() + cell.y() <= 2 ? 99 : random.nextInt(100);
            return roll < 35
                    ? Ground.BREAKABLE
                    : roll < 55 && cell.y() == 4
                            ? Ground.FAST
                            : roll < 50 && cell.y() == 6 ? Ground.SLOW : Ground.PLAIN;
        });
        return new Board(
                28,
                16,
                cell -> quarter.at(new Square(Math.min(cell.x(), 27 - cell.x()), Math.min(cell.y(), 15 - cell.y()))));
    }

    /** Reads a saved frame, or rows of terrain letters with the top row first. */
    static Board parse(String text) throws IOException {
        if (text.stripLeading().startsWith("{")) {
            Frame frame = Frame.JSON.readEdited(text, Frame.class, "the map");
            return new Board(frame.map().get(0).size(), frame.map().size(), frame::ground);
        }
        List<String> rows = SavedFiles.rows(text.replace('N', 'I').replace('.', 'P'), Ground.LETTERS);
        if (Math.max(rows.size(), rows.get(0).length()) > Frame.MAX_SIDE) {
            throw new IOException("the map's width or height is past the limit of " + Frame.MAX_SIDE);
        }
        return new Board(
                rows.get(0).length(),
                rows.size(),
                cell -> List.of(Ground.values())
                        .get(Ground.LETTERS.indexOf(
                                rows.get(rows.size() - 1 - cell.y()).charAt(cell.x()))));
    }

    /** Returns the open cell that is nearest to each corner. */
    List<Square> starts() throws IOException {
        List<Square> open = StreamSupport.stream(grid.cells().spliterator(), false)
                .filter(cell -> !at(cell).isBlock())
                .toList();
        if (open.isEmpty()) {
            throw new IOException("the map has no open cell");
        }
        return Stream.of(
                        new Square(0, 0),
                        new Square(width - 1, 0),
                        new Square(0, height - 1),
                        new Square(width - 1, height - 1))
                .map(corner -> Collections.min(open, comparingInt(cell -> grid.distance(cell, corner))))
                .toList();
    }

    List<List<Frame.Cell>> rows() {
        return IntStream.range(0, height)
                .mapToObj(y -> IntStream.range(0, width)
                        .mapToObj(x -> {
                            Bean owner = owners.get(new Square(x, y));
                            return new Frame.Cell(
                                    ground[y][x],
                                    owner == null ? Team.NOBODY : owner.team,
                                    Optional.of(owner == null ? 0 : owner.id));
                        })
                        .toList())
                .toList();
    }
}
