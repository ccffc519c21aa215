package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.client.Turn;
import dev.hexpulse.client.world.World;
import dev.hexpulse.harness.game.Knob;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexMap;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.TileKind;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Sends idle ants to search for food: first on ground that was never seen, and then on ground that has been out of
 * sight the longest. Without raids there is nothing to defend, so they go anywhere. With raids they stay near home, and
 * search only while they find enough.
 */
final class Patrol {
    /** The width, in hexes, of the strip that a walking ant sees. */
    private static final int STRIP = 3;

    /** Ground that was never seen counts as if it was last seen this many turns ago. */
    private static final int UNSEEN_AGE = 200;

    private static final int LEAST_AGE = 10;

    /** Hexes added to the length of every walk. Without them, no ant would ever go far. */
    private static final int FIXED_TRIP_COST = 8;

    private final int exploreUntil = Knob.whole("exploreUntil", 50, 0, 150);

    /** How far patrols go in a round with raids, as a multiple of the distance to the nearest neighbour. */
    private final double patrolRange = Knob.real("patrolRange", 0.6, 0.2, 1.5);

    /** The number of ants on patrol, for each calorie per turn of newly appeared food. */
    private final double patrolsForAFind = Knob.real("patrolsForAFind", 0.05, 0, 0.4);

    private final RoundObservations observations;

    Patrol(RoundObservations observations) {
        this.observations = observations;
    }

    void send(Turn turn, UnassignedAnts unassigned) {
        boolean peace = !turn.rules().raidsAllowed();
        List<Ant> ants = unassigned.free().stream()
                .limit(
                        peace || turn.number() < exploreUntil
                                ? Long.MAX_VALUE
                                : (long) (observations.finds() * patrolsForAFind))
                .toList();
        Map<Hex, Integer> ages = ants.isEmpty()
                ? Map.of()
                : ages(turn.world(), peace ? Double.POSITIVE_INFINITY : patrolRange * observations.spacing());
        for (Ant ant : ants) {
            ages.entrySet().stream()
                    .max(Comparator.comparingDouble(place -> (double) place.getValue()
                            / (FIXED_TRIP_COST
                                    + Math.max(
                                            TripEstimates.speed(turn, ant),
                                            place.getKey().distanceTo(ant.position())))))
                    .map(Map.Entry::getKey)
                    .ifPresent(hex -> {
                        hex.disc(STRIP).forEach(ages::remove);
                        unassigned.take(ant).to(hex).orHome().avoidingEnemies();
                    });
        }
    }

    private static Map<Hex, Integer> ages(World world, double radius) {
        Map<Hex, Integer> ages = new HexMap<>();
        world.frontier().forEach(hex -> ages.put(hex, UNSEEN_AGE));
        for (Hex hex : world.terrain().cells()) {
            if (hex.q() % STRIP == 0 && hex.r() % STRIP == 0) {
                world.terrain()
                        .lastSeen(hex)
                        .filter(seen -> seen.value().isPassable()
                                && seen.value().kind() != TileKind.ACID
                                && seen.ageAt(world.turn()) >= LEAST_AGE)
                        .ifPresent(seen -> ages.put(hex, Math.min(UNSEEN_AGE, seen.ageAt(world.turn()))));
            }
        }
        ages.keySet()
                .removeIf(hex -> hex.distanceTo(world.spot()) > radius
                        || world.anthillZones().contains(hex));
        return ages;
    }
}
