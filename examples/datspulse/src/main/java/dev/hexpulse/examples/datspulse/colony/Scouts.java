package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.client.Turn;
import dev.hexpulse.client.world.World;
import dev.hexpulse.harness.game.Knob;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.FoodKind;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Sends scouts to where they learn the most per step. At first they look for food near home. Later they look for
 * unknown anthills, and revisit anthills whose nectar they have not seen for a long time. The more food grows back, the
 * more scouts keep looking for food.
 */
final class Scouts {
    /** The distance between the viewpoints that scouts walk to. These form a lattice around the spot. */
    private static final int SPACING = 4;

    /** How far scouts look for anthills, as a multiple of the distance to the nearest neighbour. */
    private static final double ANTHILL_RANGE = 2.4;

    /** Limits the computation on a map where the neighbours are very far away. */
    private static final int FARTHEST = 110;
    /** Before this turn, only a few scouts explore and the others carry food. */
    private static final int OPENING = 50;

    private final int openingScouts = Knob.whole("openingScouts", 3, 0, 6);
    private final int seekAnthillsFrom = Knob.whole("seekAnthillsFrom", 48, 10, 100);
    /**
     * The value of revisiting an anthill that has been out of sight for long. The most likely place of a new anthill
     * has the value 1.
     */
    private final double recount = Knob.real("recount", 0.6, 0, 2);

    private final double findsForAScout = Knob.real("findsForAScout", 15, 3, 60);
    private final RoundObservations observations;

    Scouts(RoundObservations observations) {
        this.observations = observations;
    }

    void send(Turn turn, UnassignedAnts unassigned, List<RaidTarget> raidTargets) {
        World world = turn.world();
        List<Ant> scouts = unassigned.free(AntKind.SCOUT).stream()
                .filter(ant -> ant.load().kind() != FoodKind.NECTAR || !ant.isLoaded())
                .limit(turn.number() < OPENING ? openingScouts : 6)
                .toList();
        if (scouts.isEmpty()) {
            return;
        }
        boolean seeksAnthills = turn.rules().raidsAllowed() && turn.number() >= seekAnthillsFrom;
        int forFood = seeksAnthills
                ? (int) Math.min(scouts.size() - 1, Math.round(observations.finds() / findsForAScout))
                : scouts.size();
        post(turn, unassigned, scouts.subList(0, forFood), () -> valuesForFood(world));
        post(turn, unassigned, scouts.subList(forFood, scouts.size()), () -> valuesForAnthills(turn, raidTargets));
    }

    /** Sends each scout to the viewpoint with the best value per distance. */
    private static void post(
            Turn turn, UnassignedAnts unassigned, List<Ant> scouts, Supplier<Map<Hex, Double>> valueSupplier) {
        World world = turn.world();
        Map<Hex, Double> values = scouts.isEmpty() ? Map.of() : valueSupplier.get();
        for (Ant scout : scouts) {
            Hex from = scout.position();
            values.entrySet().stream()
                    .filter(entry -> entry.getValue() > 0)
                    .max(Comparator.comparingDouble(entry ->
                            entry.getValue() / (20 + Math.max(7, entry.getKey().distanceTo(from)))))
                    .map(Map.Entry::getKey)
                    .ifPresent(viewpoint -> {
                        values.keySet().removeIf(hex -> hex.distanceTo(viewpoint) <= 6);
                        int range = world.anthillZones().contains(viewpoint)
                                ? 3
                                : world.tileAt(viewpoint).isEmpty() ? 0 : 1;
                        unassigned
                                .take(scout)
                                .near(viewpoint, range)
                                .orExplore()
                                .avoidingEnemies();
                        turn.draw("scouts").line(from, viewpoint, "teal");
                    });
        }
    }

    private List<Hex> viewpoints(World world, double spacings) {
        return Hex.ORIGIN.disc((int) Math.min(FARTHEST, spacings * observations.spacing()) / SPACING).stream()
                .map(step -> world.spot().plus(step.times(SPACING)))
                .filter(hex -> world.pointsToEnter(hex) != CostMap.IMPASSABLE
                        && !world.anthillZones().contains(hex))
                .toList();
    }

    private Map<Hex, Double> valuesForFood(World world) {
        Map<Hex, Double> values = new LinkedHashMap<>();
        double foodRange = observations.foragingSettings().foodRange();
        for (Hex hex : viewpoints(world, foodRange)) {
            double far = hex.distanceTo(world.spot()) / (foodRange * observations.spacing() / 2);
            values.put(
                    hex,
                    hex.ring(2).stream()
                                    .mapToDouble(seen -> staleness(world, seen))
                                    .average()
                                    .orElse(0)
                            / (1 + far * far * far));
        }
        return values;
    }

    private Map<Hex, Double> valuesForAnthills(Turn turn, List<RaidTarget> raidTargets) {
        World world = turn.world();
        List<Hex> anthills = Stream.concat(
                        Stream.of(world.spot()), raidTargets.stream().map(RaidTarget::position))
                .toList();
        Map<Hex, Double> values = new LinkedHashMap<>();
        viewpoints(world, ANTHILL_RANGE).stream()
                .filter(hex -> world.tileAt(hex).isEmpty())
                .forEach(hex -> values.put(hex, chanceOfAnthill(hex, anthills, observations.spacing())));
        raidTargets.forEach(raidTarget ->
                values.put(raidTarget.position(), recount * Math.min(1, Math.pow(raidTarget.turnsUnseen() / 80.0, 2))));
        return values;
    }

    /**
     * Anthills are never close together, but each has neighbours. So the most likely place is at the usual distance
     * from two known anthills.
     */
    private static double chanceOfAnthill(Hex hex, List<Hex> known, int spacing) {
        int neighbours = 0;
        for (Hex anthill : known) {
            int distance = hex.distanceTo(anthill);
            if (3 * distance < 2 * spacing) {
                return 0;
            }
            neighbours += Math.abs(distance - spacing) <= 5 ? 1 : 0;
        }
        return neighbours == 0 ? 0.02 : neighbours == 1 ? 0.25 : 1;
    }

    /** A second look is worth much less than the first. */
    private static double staleness(World world, Hex hex) {
        if (world.tileAt(hex).isEmpty()) {
            return world.pointsToEnter(hex) == CostMap.IMPASSABLE ? 0 : 1;
        }
        int age = world.terrain()
                .lastSeen(hex)
                .map(seen -> seen.ageAt(world.turn()))
                .orElse(0);
        return 0.3 * Math.min(1, age / 40.0);
    }
}
