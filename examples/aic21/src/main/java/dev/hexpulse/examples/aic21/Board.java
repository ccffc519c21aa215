package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.Square;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The map as the referee keeps it. */
final class Board {
    static final Comparator<Square> ROW_ORDER =
            Comparator.comparingInt(Square::y).thenComparingInt(Square::x);

    /** A pile that is placed on a later turn. */
    record Delayed(Pile pile, int turn) {}

    final int width;
    final int height;
    final Grid<Square> torus;

    /** The cell of each base, indexed by team. */
    final List<Square> bases = new ArrayList<>();

    final Map<Square, Pile> piles = new TreeMap<>(ROW_ORDER);
    final Map<Square, Delayed> delayed = new TreeMap<>(ROW_ORDER);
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

    /**
     * Lists the cells within a distance, column by column. The game breaks all ties by this order. On a very small
     * board, a cell can appear twice.
     */
    List<Square> scan(Square centre, int radius) {
        List<Square> cells = new ArrayList<>();
        for (int dx = -radius; dx <= radius; dx++) {
            for (int dy = Math.abs(dx) - radius; dy <= radius - Math.abs(dx); dy++) {
                cells.add(new Square(Math.floorMod(centre.x() + dx, width), Math.floorMod(centre.y() + dy, height)));
            }
        }
        return cells;
    }

    /**
     * Puts a pile on the nearest empty cell that holds no other kind of resource. If there is no such cell, the pile is
     * lost.
     */
    void drop(Square cell, Pile pile) {
        IntStream.rangeClosed(0, Math.min(width, height) / 2)
                .boxed()
                .flatMap(radius -> scan(cell, radius).stream())
                .filter(near -> at(near) == Ground.EMPTY
                        && piles.getOrDefault(near, pile).kind() == pile.kind())
                .findFirst()
                .ifPresent(near -> piles.merge(near, pile, (old, added) -> old.plus(added.amount())));
    }
}
