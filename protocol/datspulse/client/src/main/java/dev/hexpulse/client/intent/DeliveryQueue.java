package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.protocol.Ant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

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
    private final Footing footing;
    private final Routes routes;

    DeliveryQueue(World world, Routes routes) {
        this.world = world;
        this.routes = routes;
        footing = new Footing(world);
    }

    List<Decision> arrange(List<Decision> decisions) {
        Map<Integer, List<Decision>> byKind = new TreeMap<>();
        for (Decision decision : decisions) {
            if (decision.chosen() instanceof Choice.Home
                    && decision.ant().isLoaded()
                    && costHome(decision.position())
                            <= (APPROACH_TURNS + 1) * decision.errand().stats.movementPoints()
                    && !world.home().contains(decision.position())) {
                byKind.computeIfAbsent(decision.ant().kindCode(), kind -> new ArrayList<>())
                        .add(decision);
            }
        }
        List<Decision> arranged = new ArrayList<>();
        for (List<Decision> crowd : byKind.values()) {
            crowd.sort(Comparator.<Decision>comparingInt(decision -> decision.errand().intent.priority)
                    .thenComparingInt(this::calories)
                    .reversed());
            arranged.addAll(arrangeOneKind(crowd));
        }
        return Decision.revise(decisions, arranged);
    }

    private int calories(Decision decision) {
        return decision.ant().load().amount()
                * world.rules().calories(decision.ant().load().kind());
    }

    private int costHome(Hex hex) {
        return routes.homeField(false).cost(hex).orElse(Integer.MAX_VALUE);
    }

    private List<Hex> openDoors(int kind) {
        List<Hex> doors = new ArrayList<>(world.home());
        doors.removeIf(hex -> hex.equals(world.spot()) && footing.expectsBirths());
        for (Ant ant : world.ants()) {
            if (ant.kindCode() == kind) {
                doors.remove(ant.position());
            }
        }
        Collections.sort(doors);
        return doors;
    }

    private List<Decision> arrangeOneKind(List<Decision> crowd) {
        List<Hex> doors = openDoors(crowd.get(0).ant().kindCode());
        List<Decision> arranged = new ArrayList<>();
        List<Decision> waiting = new ArrayList<>();
        for (Decision decision : crowd) {
            int points = decision.errand().stats.movementPoints();
            Optional<Route<Hex>> dash = doors.stream().anyMatch(door -> door.distanceTo(decision.position()) <= points)
                    ? routes.dash(decision.errand(), Goal.anyOf(doors))
                    : Optional.empty();
            if (dash.isPresent()) {
                doors.remove(dash.get().end());
                arranged.add(decision.toward(dash.get().asGoal()).in(Decision.Queue.CALLED_IN));
            } else {
                waiting.add(decision.in(Decision.Queue.WAITS));
            }
        }
        if (arranged.isEmpty() && doors.isEmpty()) {
            // While the anthill is shut, the first in line is held up rather than queueing.
            waiting.set(0, crowd.get(0));
        } else if (arranged.isEmpty()) {
            // Teammates may bar every dash for good, as a wall of guards does. The richest then finds its own way in.
            waiting.remove(0);
        }
        arranged.addAll(waiting.size() > Yard.NO_CROWD ? seat(waiting) : waiting);
        return arranged;
    }

    private List<Decision> seat(List<Decision> waiting) {
        Errand first = waiting.get(0).errand();
        Map<Hex, Integer> places = new LinkedHashMap<>();
        for (Hex hex : world.spot().disc(YARD_RADIUS)) {
            if (Yard.isBetweenLanes(hex)
                    && hex.distanceTo(world.spot()) > Yard.DOORSTEP
                    && footing.isGoodToStandOn(hex)
                    && routes.mayReach(first, hex)) {
                places.put(
                        hex,
                        PRICE_OF_BEING_FAR
                                * Math.max(
                                        0,
                                        Math.min(costHome(hex), Short.MAX_VALUE) - first.stats.movementPoints() + 1));
            }
        }
        Set<Hex> held = new HexSet();
        waiting.forEach(decision -> held.add(decision.position()));
        List<Decision> seated = new ArrayList<>();
        for (Decision decision : waiting) {
            Hex here = decision.position();
            Shortlist best = new Shortlist(1);
            places.forEach((hex, price) -> {
                if (best.wants(here.distanceTo(hex) + price) && (hex.equals(here) || !held.contains(hex))) {
                    best.add(hex, here.distanceTo(hex) + price);
                }
            });
            Optional<Hex> place = best.hexes().stream()
                    .filter(hex -> routes.mayReach(decision.errand(), hex))
                    .findFirst();
            place.ifPresent(held::add);
            seated.add(place.map(hex -> decision.toward(Goal.at(hex))).orElse(decision));
        }
        return seated;
    }
}
