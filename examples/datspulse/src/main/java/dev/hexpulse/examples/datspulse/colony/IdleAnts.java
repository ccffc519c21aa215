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
 * Places the ants that no role needs. They stand close together in a camp near the anthill, with workers and fighters
 * on the same hexes. An enemy next to the camp is then attacked by four ants, with the support bonus.
 */
final class IdleAnts {

    /** Far enough from the spot to leave the way in clear. */
    private static final int CAMP_DISTANCE = 7;

    private static final int CAMP_RADIUS = 7;
    /** Ants that are farther from the camp walk home first. */
    private static final int MAX_DISTANCE_TO_CAMP = 12;

    private static final int LONGEST_QUEUE = 3;

    private IdleAnts() {}

    static void send(Turn turn, UnassignedAnts unassigned) {
        // The camp would block a long delivery queue. In that case use home(), whose waiting places leave lanes open.
        if (turn.rules().raidsAllowed() && TripEstimates.queue(turn, AntKind.WORKER) <= LONGEST_QUEUE) {
            camp(turn, unassigned);
        }
        unassigned.free().forEach(ant -> unassigned.take(ant).home().avoidingEnemies());
    }

    private static void camp(Turn turn, UnassignedAnts unassigned) {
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
        List<Ant> workers = near(unassigned.free(AntKind.WORKER), centre);
        List<Hex> core = ground.stream()
                .filter(hex -> hex.distanceTo(spot) > 3)
                .limit(workers.size())
                .toList();
        assignPlaces(unassigned, workers, core);
        Set<Hex> inside = HexSet.copyOf(core);
        List<Ant> fighters = near(unassigned.free(AntKind.FIGHTER), centre);
        assignPlaces(
                unassigned,
                fighters,
                ground.stream()
                        .sorted(Comparator.comparingInt(hex -> rankForFighter(hex, inside)))
                        .limit(fighters.size())
                        .toList());
        core.forEach(hex -> turn.draw("camp").mark(hex, "slategray"));
    }

    /**
     * Fighters go first to the outer hexes of the workers' area, and then to the hexes from which enemies could attack
     * those.
     */
    private static int rankForFighter(Hex hex, Set<Hex> workers) {
        long touching = hex.neighbors().stream().filter(workers::contains).count();
        if (workers.contains(hex)) {
            return touching < 6 ? 0 : 2;
        }
        return touching > 0 ? 1 : 2;
    }

    private static List<Ant> near(List<Ant> ants, Hex centre) {
        return ants.stream()
                .filter(ant -> ant.position().distanceTo(centre) <= MAX_DISTANCE_TO_CAMP)
                .toList();
    }

    private static boolean isCampGround(World world, Hex hex) {
        return world.tileAt(hex)
                        .filter(tile -> tile.isPassable() && tile.kind() != TileKind.ACID)
                        .isPresent()
                && !world.home().contains(hex)
                && TripEstimates.pointsHome(world, hex) <= 2 * hex.distanceTo(world.spot());
    }

    private static void assignPlaces(UnassignedAnts unassigned, List<Ant> ants, List<Hex> places) {
        // With squared distances, a new ant takes the nearest place and each of the others moves a little.
        Assignment<Ant, Hex> assignment = Assignment.cheapest(ants, places, place -> 1, (ant, place) -> {
            int distance = ant.position().distanceTo(place);
            return distance * distance;
        });
        assignment
                .asMap()
                .forEach((ant, place) -> unassigned.take(ant).to(place).orHome());
    }
}
