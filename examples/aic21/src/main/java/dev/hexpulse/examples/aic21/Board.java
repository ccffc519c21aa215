package dev.hexpulse.examples.aic21;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.hexpulse.client.files.SavedText;
import dev.hexpulse.examples.kit.Dice;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.Square;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The map as the referee keeps it. */
final class Board {
    record Pile(Resource kind, int amount) {}

    private record MapFile(
            @JsonProperty("MAP_WIDTH") int width,
            @JsonProperty("MAP_HEIGHT") int height,
            List<FileCell> cellsType) {}

    /** Its codes are not those of the wire. The first resource is grass, and the second bread. */
    private record FileCell(int row, int col, int cellType, int rec1, int rec2) {}

    private static final int FIRST_DELAYED_CODE = 8;

    final int width;
    final int height;
    final Grid<Square> torus;
    final List<Square> bases = new ArrayList<>();
    final Map<Square, Pile> piles = new LinkedHashMap<>();
    final Map<Square, Pile> delayed = new LinkedHashMap<>();
    private final Map<Square, Ground> ground = new HashMap<>();

    Board(int width, int height) {
        this.width = width;
        this.height = height;
        torus = Grids.torus(width, height);
    }

    Ground at(Square cell) {
        return bases.contains(cell) ? Ground.BASE : ground.getOrDefault(cell, Ground.EMPTY);
    }

    void set(Square cell, Ground kind) {
        ground.put(cell, kind);
    }

    /** Makes a map that looks the same from both bases. */
    static Board generate(Dice dice) {
        Board board = new Board(30, 22);
        Square base = new Square(6 + dice.below(3), 4 + dice.below(3));
        Square corner = new Square(board.width - 1, board.height - 1);
        board.bases.addAll(List.of(base, corner.minus(base)));
        for (Square cell : board.torus.cells()) {
            if (cell.x() >= board.width / 2 || board.torus.distance(cell, base) <= 2) {
                continue;
            }
            int roll = dice.below(100);
            Ground kind = roll < 17 ? Ground.WALL : roll < 19 ? Ground.TRAP : roll < 22 ? Ground.SWAMP : Ground.EMPTY;
            Pile pile = new Pile(dice.percent(40) ? Resource.BREAD : Resource.GRASS, 10 + dice.below(21));
            for (Square twin : List.of(cell, corner.minus(cell))) {
                board.set(twin, kind);
                if (roll >= 93) {
                    (roll == 99 ? board.delayed : board.piles).put(twin, pile);
                }
            }
        }
        return board;
    }

    static Board read(Path path) throws IOException {
        MapFile file = Wire.JSON.readEdited(SavedText.readObject(path, "cells_type"), MapFile.class, path.toString());
        if (Math.min(file.width(), file.height()) < 3 || Math.max(file.width(), file.height()) > Briefing.MAX_SIDE) {
            throw new IOException(path + ": a side of the map must be from 3 to the limit of " + Briefing.MAX_SIDE);
        }
        Board board = new Board(file.width(), file.height());
        Set<Square> given = new HashSet<>();
        for (FileCell entry : file.cellsType()) {
            Square cell = new Square(entry.col(), entry.row());
            if (!board.torus.contains(cell)) {
                throw new IOException(path + ": row " + entry.row() + ", col " + entry.col() + " is off the map");
            }
            if (!given.add(cell)) {
                throw new IOException(path + ": row " + entry.row() + ", col " + entry.col() + " is given twice");
            }
            switch (entry.cellType()) {
                case 0, 1 -> board.bases.add(cell);
                case 3 -> board.set(cell, Ground.WALL);
                case 4 -> board.set(cell, Ground.TRAP);
                case 5 -> board.set(cell, Ground.SWAMP);
                default -> board.set(cell, Ground.EMPTY);
            }
            if (entry.rec1() > 0 || entry.rec2() > 0) {
                (entry.cellType() >= FIRST_DELAYED_CODE ? board.delayed : board.piles)
                        .put(
                                cell,
                                entry.rec1() > 0
                                        ? new Pile(Resource.GRASS, entry.rec1())
                                        : new Pile(Resource.BREAD, entry.rec2()));
            }
        }
        if (board.bases.size() != 2) {
            throw new IOException(path + " must have two bases, but has " + board.bases.size());
        }
        return board;
    }

    /** Lays a pile on the nearest plain cell that holds no other kind. */
    void drop(Square cell, Pile pile) {
        Pathfinder.on(CostMap.of(torus, any -> 1))
                .find(
                        cell,
                        Goal.matching(near -> at(near) == Ground.EMPTY
                                && piles.getOrDefault(near, pile).kind() == pile.kind()))
                .route()
                .filter(route -> pile.amount() > 0)
                .ifPresent(route -> piles.merge(
                        route.end(), pile, (old, added) -> new Pile(old.kind(), old.amount() + added.amount())));
    }
}
