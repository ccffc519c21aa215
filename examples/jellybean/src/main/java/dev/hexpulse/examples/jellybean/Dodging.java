package dev.hexpulse.examples.jellybean;

import dev.hexpulse.pathfinding.Blockers;
import dev.hexpulse.pathfinding.Blocking;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.pathfinding.Square;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Routes that are never on a cell while it burns. A turn of the pathfinder is the walk from one cell to the next, and a
 * body is on a cell for two of them: on its way in, and on its way out.
 */
final class Dodging {
    /** Bounds each search, for the sake of the deadline. */
    private static final int MAX_NODES = 2_000;

    record Escape(Route<Square> route, int ticks) {}

    final Blasts blasts;
    final Pathfinder<Square> ways;
    private final Square start;
    private final int ticksAStep;
    private final int ticksToStart;

    /**
     * Plans for the frame's bean as if it stood on a pixel, and first went to the centre of a cell that it touches.
     *
     * @param margin ticks to spare; below 0 it hopes that the timing, which errs on the safe side, has some
     */
    Dodging(Frame frame, CostMap<Square> ground, List<Frame.Bomb> bombs, Square pixel, Square start, int margin) {
        this.start = start;
        blasts = new Blasts(bombs, frame::ground);
        Grid<Square> grid = ground.grid();
        // Judged by the blasts that it is in, not by where it is in them, so that the estimate holds all the way out.
        List<Square> under = Pixels.touched(pixel);
        boolean slowed = bombs.stream()
                        .map(bomb -> Blasts.cross(bomb.position(), bomb.range(), frame::ground))
                        .filter(cross -> !Collections.disjoint(cross, under))
                        .flatMap(List::stream)
                        .flatMap(cell -> grid.neighbors(cell).stream())
                        .anyMatch(cell -> frame.ground(cell) == Ground.SLOW)
                || frame.ground(start) == Ground.SLOW;
        int speed = Pixels.speed(frame.myPlayer().agilityBootsCount());
        ticksAStep = ticksFor(Pixels.CELL, slowed ? speed / 2 : speed);
        ticksToStart = ticksFor(grid.distance(pixel, Pixels.centre(start)), slowed ? speed / 2 : speed);

        Blockers<Square> blockers = Blockers.on(grid);
        bombs.forEach(bomb -> blockers.add(bomb.position(), Blocking.NO_PASS));
        blasts.fires()
                .forEach((cell, ticks) -> ticks.forEach(tick -> {
                    int left =
                            (int) Math.max(1, Math.min(10L * Frame.Bomb.FUSE, (long) tick - frame.currentTick() + 1));
                    int first = Math.min(left / 2, Math.floorDiv(left - margin - ticksToStart, ticksAStep) - 1);
                    // Fast ground can bring a bean there early, so the cell stays shut for as many turns as that
                    // allows.
                    blockers.add(cell, Blocking.NO_PASS, first, left / 2);
                }));
        ways = Pathfinder.on(ground).avoiding(blockers).withMaxNodes(MAX_NODES);
    }

    private static int ticksFor(int pixels, int speed) {
        return (pixels + speed - 1) / speed;
    }

    /** Returns the quickest way to a cell that no bomb will reach. */
    Optional<Escape> escape() {
        return ways.findFewestTurns(start, Goal.matching(blasts::spare))
                .route()
                .map(route -> new Escape(
                        route, ticksToStart + ticksAStep * route.turns().size()));
    }

    /** Returns the cell to head for now, which is the start if the route begins by waiting. */
    static Square nextCell(Route<Square> route) {
        return route.turns().stream().limit(1).flatMap(List::stream).findFirst().orElse(route.start());
    }
}
