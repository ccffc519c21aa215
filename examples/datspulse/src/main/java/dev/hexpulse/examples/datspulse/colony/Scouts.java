package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.client.Turn;
import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.FoodKind;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Scouts go where they learn most for the walk. At first that is the ground near home, for its food. Later it is
 * wherever an anthill could still be hiding, and the anthills whose nectar has not been counted lately.
 */
final class Scouts {
    /** Lookouts are so far apart, on a lattice around the spot. */
    private static final int SPACING = 4;

    private static final int FOOD_RANGE = 36;
    private static final int ANTHILL_RANGE = 76;
    private static final int SEEK_ANTHILLS_FROM = 48;
    /** In the opening all but three scouts carry food. */
    private static final int OPENING = 50;

    private Scouts() {}

    static void send(Turn turn, Crew crew, List<Victim> victims) {
        World world = turn.world();
        List<Ant> scouts = crew.free(AntKind.SCOUT).stream()
                .filter(ant -> ant.load().kind() != FoodKind.NECTAR || !ant.isLoaded())
                .limit(turn.number() < OPENING ? 3 : 6)
                .toList();
        if (scouts.isEmpty()) {
            return;
        }
        Map<Hex, Double> news = news(turn, victims);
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

    /** Returns the worth of each lookout, from 0 to 1. */
    private static Map<Hex, Double> news(Turn turn, List<Victim> victims) {
        World world = turn.world();
        boolean seeksAnthills = turn.rules().raidsAllowed() && turn.number() >= SEEK_ANTHILLS_FROM;
        List<Hex> anthills = Stream.concat(
                        Stream.of(world.spot()), victims.stream().map(Victim::position))
                .toList();
        Map<Hex, Double> news = new LinkedHashMap<>();
        for (Hex step : Hex.ORIGIN.disc((seeksAnthills ? ANTHILL_RANGE : FOOD_RANGE) / SPACING)) {
            Hex hex = world.spot().plus(step.times(SPACING));
            if (world.pointsToEnter(hex) == CostMap.IMPASSABLE
                    || world.anthillZones().contains(hex)) {
                continue;
            }
            if (!seeksAnthills) {
                double far = hex.distanceTo(world.spot()) / (FOOD_RANGE / 2.0);
                news.put(
                        hex,
                        hex.ring(2).stream()
                                        .mapToDouble(seen -> staleness(world, seen))
                                        .average()
                                        .orElse(0)
                                / (1 + far * far * far));
            } else if (world.tileAt(hex).isEmpty()) {
                news.put(hex, chanceOfAnthill(hex, anthills, turn.rules().anthillSpacing()));
            }
        }
        if (turn.rules().raidsAllowed()) {
            victims.forEach(victim ->
                    news.put(victim.position(), 0.3 * Math.min(1, Math.pow(victim.turnsUnseen() / 80.0, 2))));
        }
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

    /** Food hardly regrows, so a second look is worth much less than the first. */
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
