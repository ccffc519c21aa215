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
 * Scouts go where they learn most for the walk. At first that is the ground near home, for its food. Later it is
 * wherever an anthill could still be hiding, and the anthills whose nectar has not been counted lately. The more food
 * turns up again, the more of them keep looking for that.
 */
final class Scouts {
    /** Lookouts are so far apart, on a lattice around the spot. */
    private static final int SPACING = 4;

    /** How far they look for anthills, in distances to the nearest neighbour. */
    private static final double ANTHILL_RANGE = 2.4;

    /** Bounds the work on a map with hardly any neighbours. */
    private static final int FARTHEST = 110;
    /** In the opening all but a few scouts carry food. */
    private static final int OPENING = 50;

    private final int openingScouts = Knob.whole("openingScouts", 3, 0, 6);
    private final int seekAnthillsFrom = Knob.whole("seekAnthillsFrom", 48, 10, 100);
    /** The worth of a look at an anthill that is long unseen, against 1 for the likeliest place of a new one. */
    private final double recount = Knob.real("recount", 0.6, 0, 2);

    private final double findsForAScout = Knob.real("findsForAScout", 15, 3, 60);
    private final Situation situation;

    Scouts(Situation situation) {
        this.situation = situation;
    }

    void send(Turn turn, Crew crew, List<Victim> victims) {
        World world = turn.world();
        List<Ant> scouts = crew.free(AntKind.SCOUT).stream()
                .filter(ant -> ant.load().kind() != FoodKind.NECTAR || !ant.isLoaded())
                .limit(turn.number() < OPENING ? openingScouts : 6)
                .toList();
        if (scouts.isEmpty()) {
            return;
        }
        boolean seeksAnthills = turn.rules().raidsAllowed() && turn.number() >= seekAnthillsFrom;
        int forFood = seeksAnthills
                ? (int) Math.min(scouts.size() - 1, Math.round(situation.finds() / findsForAScout))
                : scouts.size();
        post(turn, crew, scouts.subList(0, forFood), () -> newsOfFood(world));
        post(turn, crew, scouts.subList(forFood, scouts.size()), () -> newsOfAnthills(turn, victims));
    }

    /** Takes the worth of each lookout. */
    private static void post(Turn turn, Crew crew, List<Ant> scouts, Supplier<Map<Hex, Double>> worths) {
        World world = turn.world();
        Map<Hex, Double> news = scouts.isEmpty() ? Map.of() : worths.get();
        for (Ant scout : scouts) {
            Hex from = scout.position();
            news.entrySet().stream()
                    .filter(entry -> entry.getValue() > 0)
                    .max(Comparator.comparingDouble(entry ->
                            entry.getValue() / (20 + Math.max(7, entry.getKey().distanceTo(from)))))
                    .map(Map.Entry::getKey)
                    .ifPresent(lookout -> {
                        news.keySet().removeIf(hex -> hex.distanceTo(lookout) <= 6);
                        int range = world.anthillZones().contains(lookout)
                                ? 3
                                : world.tileAt(lookout).isEmpty() ? 0 : 1;
                        crew.take(scout).near(lookout, range).orExplore().avoidingEnemies();
                        turn.draw("scouts").line(from, lookout, "teal");
                    });
        }
    }

    private List<Hex> lookouts(World world, double spacings) {
        return Hex.ORIGIN.disc((int) Math.min(FARTHEST, spacings * situation.spacing()) / SPACING).stream()
                .map(step -> world.spot().plus(step.times(SPACING)))
                .filter(hex -> world.pointsToEnter(hex) != CostMap.IMPASSABLE
                        && !world.anthillZones().contains(hex))
                .toList();
    }

    private Map<Hex, Double> newsOfFood(World world) {
        Map<Hex, Double> news = new LinkedHashMap<>();
        double foodRange = situation.appetite().foodRange();
        for (Hex hex : lookouts(world, foodRange)) {
            double far = hex.distanceTo(world.spot()) / (foodRange * situation.spacing() / 2);
            news.put(
                    hex,
                    hex.ring(2).stream()
                                    .mapToDouble(seen -> staleness(world, seen))
                                    .average()
                                    .orElse(0)
                            / (1 + far * far * far));
        }
        return news;
    }

    private Map<Hex, Double> newsOfAnthills(Turn turn, List<Victim> victims) {
        World world = turn.world();
        List<Hex> anthills = Stream.concat(
                        Stream.of(world.spot()), victims.stream().map(Victim::position))
                .toList();
        Map<Hex, Double> news = new LinkedHashMap<>();
        lookouts(world, ANTHILL_RANGE).stream()
                .filter(hex -> world.tileAt(hex).isEmpty())
                .forEach(hex -> news.put(hex, chanceOfAnthill(hex, anthills, situation.spacing())));
        victims.forEach(victim ->
                news.put(victim.position(), recount * Math.min(1, Math.pow(victim.turnsUnseen() / 80.0, 2))));
        return news;
    }

    /** Anthills keep their distance, yet each has neighbours: the best bet is the usual way from two of them. */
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
