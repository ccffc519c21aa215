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

/**
 * Prevents loaded ants from blocking the way to the anthill. An ant can safely enter an anthill hex only on the turn
 * after the last ant of its kind has left it. So the ants deliver one by one: the highest priority first, and then the
 * most calories. The others wait on every third hex, which always leaves a free lane between them.
 */
final class DeliveryQueue {

    /** An ant joins the queue when it is at most this many turns from home. */
    private static final int APPROACH_TURNS = 3;

    private static final int QUEUE_RADIUS = 10;
    /**
     * The penalty of a waiting place, in hexes of walking, for each movement point by which it is too far from home to
     * deliver in one turn.
     */
    private static final int DISTANCE_PENALTY = 3;

    private final World world;
    private final HexClassifier classifier;
    private final AntRouteFinder routes;

    DeliveryQueue(World world, AntRouteFinder routes) {
        this.world = world;
        this.routes = routes;
        classifier = new HexClassifier(world);
    }

    List<AntDecision> arrange(List<AntDecision> decisions) {
        List<AntDecision> arranged = new ArrayList<>();
        for (List<AntDecision> group : AntDecision.groupByKind(decisions, this::joinsQueue)) {
            group.sort(Comparator.<AntDecision>comparingInt(decision -> decision.task().intent.priority)
                    .thenComparingInt(this::calories)
                    .reversed());
            arranged.addAll(arrangeOneKind(group));
        }
        return AntDecision.withReplacements(decisions, arranged);
    }

    private boolean joinsQueue(AntDecision decision) {
        return decision.chosen() instanceof IntentChoice.Home
                && decision.ant().isLoaded()
                && costHome(decision.position())
                        <= APPROACH_TURNS * decision.task().stats.movementPoints()
                && !world.home().contains(decision.position());
    }

    private int calories(AntDecision decision) {
        return decision.ant().load().amount()
                * world.rules().calories(decision.ant().load().kind());
    }

    private int costHome(Hex hex) {
        return routes.homeField(false).cost(hex).orElse(Integer.MAX_VALUE);
    }

    private List<Hex> freeEntrances(int kind) {
        List<Hex> entrances = new ArrayList<>(world.home());
        entrances.removeIf(hex -> hex.equals(world.spot()) && classifier.expectsBirths());
        for (Ant ant : world.ants()) {
            if (ant.kindCode() == kind) {
                entrances.remove(ant.position());
            }
        }
        Collections.sort(entrances);
        return entrances;
    }

    private List<AntDecision> arrangeOneKind(List<AntDecision> group) {
        List<Hex> entrances = freeEntrances(group.get(0).ant().kindCode());
        List<AntDecision> arranged = new ArrayList<>();
        List<AntDecision> waiting = new ArrayList<>();
        for (AntDecision decision : group) {
            int points = decision.task().stats.movementPoints();
            Optional<Route<Hex>> oneTurnRoute =
                    entrances.stream().anyMatch(entrance -> entrance.distanceTo(decision.position()) <= points)
                            ? routes.oneTurnRoute(decision.task(), Goal.anyOf(entrances))
                            : Optional.empty();
            if (oneTurnRoute.isPresent()) {
                entrances.remove(oneTurnRoute.get().end());
                arranged.add(decision.toward(oneTurnRoute.get().asGoal()).in(AntDecision.Queue.DELIVERS_NOW));
            } else {
                waiting.add(decision.in(AntDecision.Queue.WAITS));
            }
        }
        if (arranged.isEmpty() && entrances.isEmpty()) {
            // No anthill hex is free. The first ant does not count as queueing, so that it can be reported as stuck.
            waiting.set(0, group.get(0));
        } else if (arranged.isEmpty()) {
            // Teammates, such as a ring of guards, may block every one-turn route permanently. The first ant then keeps
            // its normal route home.
            waiting.remove(0);
        }
        arranged.addAll(waiting.size() > WaitingArea.MAX_ANTS_WITHOUT_PLACES ? assignPlaces(waiting) : waiting);
        return arranged;
    }

    private List<AntDecision> assignPlaces(List<AntDecision> waiting) {
        AntTask first = waiting.get(0).task();
        Map<Hex, Integer> places = new LinkedHashMap<>();
        for (Hex hex : world.spot().disc(QUEUE_RADIUS)) {
            if (classifier.isWaitingPlace(hex) && routes.mayReach(first, hex)) {
                places.put(
                        hex,
                        DISTANCE_PENALTY
                                * Math.max(
                                        0,
                                        Math.min(costHome(hex), Short.MAX_VALUE) - first.stats.movementPoints() + 1));
            }
        }
        Set<Hex> held = new HexSet();
        waiting.forEach(decision -> held.add(decision.position()));
        List<AntDecision> placed = new ArrayList<>();
        for (AntDecision decision : waiting) {
            Hex here = decision.position();
            BestHexes best = new BestHexes(1);
            places.forEach((hex, penalty) -> {
                if (best.wouldAccept(here.distanceTo(hex) + penalty) && (hex.equals(here) || !held.contains(hex))) {
                    best.add(hex, here.distanceTo(hex) + penalty);
                }
            });
            Optional<Hex> place = best.hexes().stream()
                    .filter(hex -> routes.mayReach(decision.task(), hex))
                    .findFirst();
            place.ifPresent(held::add);
            placed.add(place.map(hex -> decision.toward(Goal.at(hex))).orElse(decision));
        }
        return placed;
    }
}
