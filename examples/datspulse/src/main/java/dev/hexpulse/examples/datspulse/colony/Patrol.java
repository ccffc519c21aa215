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
 * Idle ants comb the land for food: what was never seen first, and then what has had the longest to grow back. With
 * nothing to defend they go anywhere. Otherwise they stay near, and only while enough turns up.
 */
final class Patrol {
    /** An ant sees a strip of so many hexes. */
    private static final int STRIP = 3;

    /** Unseen ground is as promising as what has been left alone for so many turns. */
    private static final int UNSEEN_AGE = 200;

    private static final int LEAST_AGE = 10;

    /** A walk costs so many hexes besides its length, or no ant would ever go far. */
    private static final int SETTING_OUT = 8;

    private final int exploreUntil = Knob.whole("exploreUntil", 50, 0, 150);

    /** How far it goes where there are raids, in distances to the nearest neighbour. */
    private final double patrolRange = Knob.real("patrolRange", 0.6, 0.2, 1.5);

    /** The ants on patrol, for each calorie a turn that has turned up. */
    private final double patrolsForAFind = Knob.real("patrolsForAFind", 0.05, 0, 0.4);

    private final Situation situation;

    Patrol(Situation situation) {
        this.situation = situation;
    }

    void send(Turn turn, Crew crew) {
        boolean peace = !turn.rules().raidsAllowed();
        List<Ant> ants = crew.free().stream()
                .limit(
                        peace || turn.number() < exploreUntil
                                ? Long.MAX_VALUE
                                : (long) (situation.finds() * patrolsForAFind))
                .toList();
        Map<Hex, Integer> ages = ants.isEmpty()
                ? Map.of()
                : ages(turn.world(), peace ? Double.POSITIVE_INFINITY : patrolRange * situation.spacing());
        for (Ant ant : ants) {
            ages.entrySet().stream()
                    .max(Comparator.comparingDouble(place -> (double) place.getValue()
                            / (SETTING_OUT
                                    + Math.max(
                                            Trips.speed(turn, ant),
                                            place.getKey().distanceTo(ant.position())))))
                    .map(Map.Entry::getKey)
                    .ifPresent(hex -> {
                        hex.disc(STRIP).forEach(ages::remove);
                        crew.take(ant).to(hex).orHome().avoidingEnemies();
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
