package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.client.Turn;
import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.pathfinding.assignment.Assignment;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.TileKind;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * Ants that no role needs. They pack tightly beside the anthill, workers and fighters on the same hexes, so that
 * whoever touches one of them is struck by four, with support.
 */
final class Reserve {

    /** Far enough from the spot to leave the way in clear. */
    private static final int CAMP_DISTANCE = 7;

    private static final int CAMP_RADIUS = 7;
    /** Ants that are farther from the camp walk home first. */
    private static final int CALLED_IN = 12;

    private static final int LONGEST_QUEUE = 3;

    private Reserve() {}

    static void send(Turn turn, Crew crew) {
        // A pack would bar the way of a queue; the planner's own waiting places leave lanes.
        if (turn.rules().raidsAllowed() && Trips.queue(turn, AntKind.WORKER) <= LONGEST_QUEUE) {
            camp(turn, crew);
        }
        crew.free().forEach(ant -> crew.take(ant).home().avoidingEnemies());
    }

    private static void camp(Turn turn, Crew crew) {
        World world = turn.world();
        Hex spot = world.spot();
        Hex centre = Hex.ORIGIN.neighbors().stream()
                .map(step -> spot.plus(step.times(CAMP_DISTANCE)))
                .max(Comparator.comparingLong(hex -> hex.disc(3).stream()
                        .filter(near -> isCampGround(world, near))
                        .count()))
                .orElseThrow();
        List<Hex> wall = Guards.ring(world);
        List<Hex> ground = centre.spiral(CAMP_RADIUS).stream()
                .filter(hex -> isCampGround(world, hex) && !wall.contains(hex))
                .toList();
        List<Ant> workers = near(crew.free(AntKind.WORKER), centre);
        List<Hex> core = ground.stream()
                .filter(hex -> hex.distanceTo(spot) > 3)
                .limit(workers.size())
                .toList();
        seat(crew, workers, core);
        Set<Hex> inside = HexSet.copyOf(core);
        List<Ant> fighters = near(crew.free(AntKind.FIGHTER), centre);
        seat(
                crew,
                fighters,
                ground.stream()
                        .sorted(Comparator.comparingInt(hex -> rankForFighter(hex, inside)))
                        .limit(fighters.size())
                        .toList());
        core.forEach(hex -> turn.draw("camp").mark(hex, "slategray"));
    }

    /** First the rim of the workers, then the hexes from which it could be struck. */
    private static int rankForFighter(Hex hex, Set<Hex> workers) {
        long touching = hex.neighbors().stream().filter(workers::contains).count();
        if (workers.contains(hex)) {
            return touching < 6 ? 0 : 2;
        }
        return touching > 0 ? 1 : 2;
    }

    private static List<Ant> near(List<Ant> ants, Hex centre) {
        return ants.stream()
                .filter(ant -> ant.position().distanceTo(centre) <= CALLED_IN)
                .toList();
    }

    private static boolean isCampGround(World world, Hex hex) {
        return world.tileAt(hex)
                        .filter(tile -> tile.isPassable() && tile.kind() != TileKind.ACID)
                        .isPresent()
                && !world.home().contains(hex)
                && Trips.pointsHome(world, hex) <= 2 * hex.distanceTo(world.spot());
    }

    private static void seat(Crew crew, List<Ant> ants, List<Hex> places) {
        // By squares, a newcomer takes the nearest place and the others each move up a little.
        Assignment<Ant, Hex> seats = Assignment.cheapest(ants, places, place -> 1, (ant, place) -> {
            int distance = ant.position().distanceTo(place);
            return distance * distance;
        });
        seats.asMap().forEach((ant, place) -> crew.take(ant).to(place).orHome());
    }
}
