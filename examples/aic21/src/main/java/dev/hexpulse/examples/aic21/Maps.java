package dev.hexpulse.examples.aic21;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.hexpulse.pathfinding.Square;
import dev.hexpulse.records.SavedFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** Generates maps, and reads the contest's map files. */
final class Maps {
    record MapFile(
            @JsonProperty("MAP_WIDTH") int width,
            @JsonProperty("MAP_HEIGHT") int height,
            List<FileCell> cellsType) {}

    /**
     * A cell in a map file. Its type codes differ from those of the protocol. {@code rec1} is grass, and {@code rec2}
     * is bread.
     */
    record FileCell(int row, int col, int cellType, int rec1, int rec2) {}

    private static final int FIRST_DELAYED_CODE = 8;

    private Maps() {}

    /** Makes a map that looks the same from both bases. */
    static Board generate(int turns, Random random) {
        Board board = new Board(30, 22);
        Square base = new Square(6 + random.nextInt(3), 4 + random.nextInt(3));
        Square corner = new Square(board.width - 1, board.height - 1);
        board.bases.addAll(List.of(base, corner.minus(base)));
        for (Square cell : board.torus.cells()) {
            if (cell.x() >= board.width / 2 || board.torus.distance(cell, base) <= 2) {
                continue;
            }
            int roll = random.nextInt(100);
            Ground kind = roll < 17 ? Ground.WALL : roll < 19 ? Ground.TRAP : roll < 22 ? Ground.SWAMP : Ground.EMPTY;
            Board.Delayed pile = new Board.Delayed(
                    new Pile(random.nextInt(100) < 40 ? Resource.BREAD : Resource.GRASS, 10 + random.nextInt(21)),
                    laterTurn(turns, random));
            for (Square mirrored : List.of(cell, corner.minus(cell))) {
                board.set(mirrored, kind);
                if (roll == 99) {
                    board.delayed.put(mirrored, pile);
                } else if (roll >= 93) {
                    board.piles.put(mirrored, pile.pile());
                }
            }
        }
        return board;
    }

    private static int laterTurn(int turns, Random random) {
        return 1 + random.nextInt(Math.max(1, turns - 1));
    }

    static Board read(Path path, int turns, Random random) throws IOException {
        MapFile file =
                Protocol.JSON.readEdited(SavedFiles.objectWith("cells_type", path), MapFile.class, path.toString());
        Map<Integer, Integer> turnOfCode = new HashMap<>();
        try {
            return of(file, code -> turnOfCode.computeIfAbsent(code, key -> laterTurn(turns, random)));
        } catch (IOException e) {
            throw new IOException(path + ": " + e.getMessage(), e);
        }
    }

    /**
     * Builds the board. For each cell type that marks a delayed pile, {@code turnOfCode} gives the turn on which the
     * pile appears.
     */
    static Board of(MapFile file, IntUnaryOperator turnOfCode) throws IOException {
        if (Math.min(file.width(), file.height()) < 3 || Math.max(file.width(), file.height()) > Briefing.MAX_SIDE) {
            throw new IOException("the map's width and height must be from 3 to the limit of " + Briefing.MAX_SIDE);
        }
        Board board = new Board(file.width(), file.height());
        Set<Square> given = new HashSet<>();
        for (FileCell entry : file.cellsType()) {
            Square cell = new Square(entry.col(), entry.row());
            if (!board.torus.contains(cell) || !given.add(cell)) {
                throw new IOException("row " + entry.row() + ", col " + entry.col()
                        + (given.contains(cell) ? " is given twice" : " is off the map"));
            }
            switch (entry.cellType()) {
                case 0, 1 -> board.bases.add(cell);
                case 3 -> board.set(cell, Ground.WALL);
                case 4 -> board.set(cell, Ground.TRAP);
                case 5 -> board.set(cell, Ground.SWAMP);
                default -> board.set(cell, Ground.EMPTY);
            }
            Pile pile =
                    entry.rec1() > 0 ? new Pile(Resource.GRASS, entry.rec1()) : new Pile(Resource.BREAD, entry.rec2());
            if (pile.amount() > 0 && entry.cellType() >= FIRST_DELAYED_CODE) {
                board.delayed.put(cell, new Board.Delayed(pile, turnOfCode.applyAsInt(entry.cellType())));
            } else if (pile.amount() > 0 && board.at(cell) != Ground.BASE) {
                board.piles.put(cell, pile);
            }
        }
        if (board.bases.size() != 2) {
            throw new IOException("the map must have two bases, but has " + board.bases.size());
        }
        return board;
    }
}
