package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexIntMap;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.pathfinding.Goal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Keeps a crowd of loaded ants from walling the anthill in. A hex of it is safe to enter only on the turn after the
 * last ant of that kind has left, so the richest loads are called in one by one. The others wait on every third hex,
 * between which there is always a lane.
 */
final class DeliveryQueue {

    /** Ants that are this many turns from home, or fewer, take part. */
    private static final int APPROACH_TURNS = 2;

    private static final int YARD_RADIUS = 10;
    /** Waiting a point too far out for a one-turn dash is as bad as walking so many hexes to a better place. */
    private static final int PRICE_OF_BEING_FAR = 3;

    private final World world;
    private final Ground ground;

    DeliveryQueue(World world, Ground ground) {
        this.world = world;
        this.ground = ground;
    }

    void arrange(List<Errand> errands) {
        errands.stream()
                .filter(errand -> errand.chosen instanceof Choice.Home && errand.ant.isLoaded())
                .filter(errand -> costHome(errand.position()) <= (APPROACH_TURNS + 1) * errand.stats.movementPoints()
                        && !world.home().contains(errand.position()))
                .sorted(Comparator.<Errand>comparingInt(errand -> errand.intent.priority)
                        .thenComparingInt(this::calories)
                        .reversed())
                .collect(Collectors.groupingBy(
                        errand -> errand.ant.kindCode(), TreeMap::new, Collectors.toCollection(ArrayList::new)))
                .values()
                .forEach(this::arrangeOneKind);
    }

    private int calories(Errand errand) {
        return errand.ant.load().amount()
                * world.rules().calories(errand.ant.load().kind());
    }

    private int costHome(Hex hex) {
        return ground.homeField(false).cost(hex).orElse(Integer.MAX_VALUE);
    }

    private void arrangeOneKind(List<Errand> crowd) {
        int kind = crowd.get(0).ant.kindCode();
        List<Hex> doors = world.home().stream()
                .filter(hex -> !hex.equals(world.spot()) || !ground.expectsBirths())
                .filter(hex -> world.ants().stream()
                        .noneMatch(
                                ant -> ant.kindCode() == kind && ant.position().equals(hex)))
                .sorted()
                .collect(Collectors.toCollection(ArrayList::new));
        for (Errand errand : crowd) {
            if (doors.stream().anyMatch(door -> door.distanceTo(errand.position()) <= errand.stats.movementPoints())) {
                ground.dash(errand, Goal.anyOf(doors)).ifPresent(route -> {
                    doors.remove(route.end());
                    errand.goal = route.asGoal();
                    errand.isCalledIn = true;
                });
            }
        }
        boolean isShut = doors.isEmpty() && crowd.stream().noneMatch(errand -> errand.isCalledIn);
        if (!crowd.removeIf(errand -> errand.isCalledIn) && !doors.isEmpty()) {
            // Teammates may bar every dash for good, as a wall of guards does. The richest then finds its own way in.
            crowd.remove(0);
        }
        // While the anthill is shut, the first in line is held up rather than queueing.
        crowd.stream().skip(isShut ? 1 : 0).forEach(errand -> errand.queues = true);
        if (crowd.size() > Yard.NO_CROWD) {
            seat(crowd);
        }
    }

    private void seat(List<Errand> waiting) {
        int dash = waiting.get(0).stats.movementPoints() - 1;
        HexIntMap places = new HexIntMap();
        for (Hex hex : world.spot().disc(YARD_RADIUS)) {
            if (Yard.isBetweenLanes(hex)
                    && hex.distanceTo(world.spot()) > Yard.DOORSTEP
                    && ground.isGoodToStandOn(hex)
                    && ground.mayReach(waiting.get(0), hex)) {
                places.put(hex, PRICE_OF_BEING_FAR * Math.max(0, Math.min(costHome(hex), Short.MAX_VALUE) - dash));
            }
        }
        Set<Hex> held = waiting.stream().map(Errand::position).collect(Collectors.toCollection(HexSet::new));
        for (Errand errand : waiting) {
            Hex here = errand.position();
            places.keySet().stream()
                    .filter(hex -> hex.equals(here) || !held.contains(hex))
                    .min(Comparator.comparingInt(hex -> here.distanceTo(hex) + places.getOrDefault(hex, 0)))
                    .filter(hex -> ground.mayReach(errand, hex))
                    .ifPresent(hex -> {
                        held.add(hex);
                        errand.goal = Goal.at(hex);
                    });
        }
    }
}
