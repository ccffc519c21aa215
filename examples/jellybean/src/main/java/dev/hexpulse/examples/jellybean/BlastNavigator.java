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
 * Finds routes that are never on a cell while it burns. One turn of the pathfinder is the walk from one cell to the
 * next. A bean overlaps a cell for two such turns: as it enters, and as it leaves.
 */
final class BlastNavigator {
    /** Limits each search, so that the bot answers in time. */
    private static final int MAX_NODES = 2_000;

    record Escape(Route<Square> route, int ticks) {}

    final Blasts blasts;
    final Pathfinder<Square> pathfinder;
    private final Square start;
    private final int ticksPerStep;
    private final int ticksToStart;

    /**
     * Plans for the frame's bean as if it stood at {@code pixel}, and first walked to the centre of {@code start}, a
     * cell that it touches.
     *
     * @param margin the safety margin in ticks; a negative one accepts a risk, and can still work because the timing is
     *     pessimistic
     */
    BlastNavigator(
            Frame frame, CostMap<Square> ground, List<Frame.Bomb> bombs, Square pixel, Square start, int margin) {
        this.start = start;
        blasts = new Blasts(bombs, frame::ground);
        Grid<Square> grid = ground.grid();
        // Slow ground counts if it is next to any part of a blast that covers the bean. So the estimate stays the
        // same while the bean walks out.
        List<Square> under = Pixels.touched(pixel);
        boolean slowed = bombs.stream()
                        .map(bomb -> Blasts.cross(bomb.position(), bomb.range(), frame::ground))
                        .filter(cross -> !Collections.disjoint(cross, under))
                        .flatMap(List::stream)
                        .flatMap(cell -> grid.neighbors(cell).stream())
                        .anyMatch(cell -> frame.ground(cell) == Ground.SLOW)
                || frame.ground(start) == Ground.SLOW;
        int speed = Pixels.speed(frame.myPlayer().agilityBootsCount());
        ticksPerStep = ticksFor(Pixels.CELL, slowed ? speed / 2 : speed);
        ticksToStart = ticksFor(grid.distance(pixel, Pixels.centre(start)), slowed ? speed / 2 : speed);

        Blockers<Square> blockers = Blockers.on(grid);
        bombs.forEach(bomb -> blockers.add(bomb.position(), Blocking.NO_PASS));
        blasts.fires()
                .forEach((cell, ticks) -> ticks.forEach(tick -> {
                    int left =
                            (int) Math.max(1, Math.min(10L * Frame.Bomb.FUSE, (long) tick - frame.currentTick() + 1));
                    int first = Math.min(left / 2, Math.floorDiv(left - margin - ticksToStart, ticksPerStep) - 1);
                    // Fast ground can bring a bean there early, so the cell stays blocked until the last turn that
                    // could fall on the blast.
                    blockers.add(cell, Blocking.NO_PASS, first, left / 2);
                }));
        pathfinder = Pathfinder.on(ground).avoiding(blockers).withMaxNodes(MAX_NODES);
    }

    private static int ticksFor(int pixels, int speed) {
        return (pixels + speed - 1) / speed;
    }

    /** Returns the quickest route to a cell that no blast will reach. */
    Optional<Escape> escape() {
        return pathfinder
                .findFewestTurns(start, Goal.matching(blasts::isSafe))
                .route()
                .map(route -> new Escape(
                        route, ticksToStart + ticksPerStep * route.turns().size()));
    }

    /** Returns the cell to head for now, which is the start if the route begins by waiting. */
    static Square nextCell(Route<Square> route) {
        return route.turns().stream().limit(1).flatMap(List::stream).findFirst().orElse(route.start());
    }
}
