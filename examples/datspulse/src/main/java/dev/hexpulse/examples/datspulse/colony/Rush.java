package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.client.Turn;
import dev.hexpulse.client.world.World;
import dev.hexpulse.harness.game.Knob;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.Enemy;
import dev.hexpulse.protocol.TileKind;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Doubles what the anthill takes in while workers queue for it. The planner enters a hex only once it is empty, and
 * leaves the spot to births. A rush also makes for a hex that a worker is about to leave, which works whenever the
 * server moves that one first.
 */
final class Rush {
    private static final int QUEUE_RADIUS = 7;

    // The loaded workers that must be waiting: to risk being blocked, and to risk a birth.
    private final int queueToRush = Knob.whole("queueToRush", 4, 2, 20);
    private final int queueForTheSpot = Knob.whole("queueForTheSpot", 7, 2, 25);

    void send(Turn turn, Crew crew) {
        World world = turn.world();
        List<Ant> queue = crew.free(AntKind.WORKER).stream()
                .filter(ant -> ant.isLoaded()
                        && ant.position().distanceTo(world.spot()) <= QUEUE_RADIUS
                        && !world.home().contains(ant.position()))
                .sorted(Comparator.comparingInt(ant -> -Trips.calories(turn, ant)))
                .toList();
        if (queue.size() < queueToRush) {
            return;
        }
        CostMap<Hex> ground = openGround(turn);
        for (Hex door : world.home()) {
            if (door.equals(world.spot()) && queue.size() < queueForTheSpot) {
                continue;
            }
            ground.set(door, 1);
            for (Ant ant : queue) {
                Optional<Route<Hex>> dash = crew.isFree(ant)
                        ? Pathfinder.on(ground)
                                .withMaxCost(Trips.speed(turn, ant))
                                .find(ant.position(), door)
                                .route()
                        : Optional.empty();
                if (dash.isPresent()) {
                    crew.take(ant).along(dash.get().steps()).orHome();
                    dash.get().steps().forEach(hex -> ground.set(hex, CostMap.IMPASSABLE));
                    break;
                }
            }
            ground.set(door, CostMap.IMPASSABLE);
        }
    }

    private static CostMap<Hex> openGround(Turn turn) {
        World world = turn.world();
        CostMap<Hex> ground = CostMap.of(
                Grids.hexagon(world.spot(), QUEUE_RADIUS),
                hex -> world.tileAt(hex)
                                .filter(tile -> tile.kind() != TileKind.ACID && tile.kind() != TileKind.ANTHILL)
                                .isPresent()
                        ? world.pointsToEnter(hex)
                        : CostMap.IMPASSABLE);
        Stream.concat(
                        turn.ants().stream()
                                .filter(ant -> ant.kind() == AntKind.WORKER)
                                .map(Ant::position),
                        world.enemies().stream().map(Enemy::position))
                .filter(ground.grid()::contains)
                .forEach(hex -> ground.set(hex, CostMap.IMPASSABLE));
        return ground;
    }
}
