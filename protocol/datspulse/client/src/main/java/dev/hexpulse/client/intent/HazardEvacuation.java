package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.pathfinding.MovementRange;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.pathfinding.squad.SquadPlan;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The last step of planning: moves every ant off acid and off the spot, if it has a way off. The earlier steps can
 * leave an ant there, because the squad planner lets an ant wait on any hex at no cost, and {@link PathSafety} may
 * shorten a path to zero steps.
 */
final class HazardEvacuation {
    private final World world;
    private final HexClassifier classifier;
    private final TerrainCosts terrainCosts;
    private final AntRouteFinder routes;
    private final PathSafety safety;
    private final SquadPlan<Hex> moves;
    private final TurnPaths paths;

    HazardEvacuation(
            World world,
            TerrainCosts terrainCosts,
            AntRouteFinder routes,
            PathSafety safety,
            SquadPlan<Hex> moves,
            TurnPaths paths) {
        this.world = world;
        this.terrainCosts = terrainCosts;
        this.routes = routes;
        this.safety = safety;
        this.moves = moves;
        this.paths = paths;
        classifier = new HexClassifier(world);
    }

    /**
     * Handles each ant at most once, the weakest first. After each one it checks the rest again, because freeing one
     * ant's exit can stop another ant.
     */
    void run(List<AntDecision> decisions) {
        List<AntDecision> atRisk = new ArrayList<>();
        for (AntDecision decision : decisions) {
            if (endsInAcid(decision)) {
                stopBeforeAcidIfNeeded(decision);
            }
            if (classifier.mustBeLeft(decision.position())) {
                atRisk.add(decision);
            }
        }
        atRisk.sort(Comparator.comparingInt(decision -> decision.ant().health()));
        for (int next = 0; next < atRisk.size(); next++) {
            if (needsEvacuation(atRisk.get(next))) {
                AntDecision decision = atRisk.remove(next);
                if (!leave(decision) && paths.of(decision).isEmpty()) {
                    makeRoomFor(decision);
                }
                next = -1;
            }
        }
    }

    private boolean endsInAcid(AntDecision decision) {
        return !paths.of(decision).isEmpty() && classifier.isAcid(paths.endOf(decision)) && !paths.isFixed(decision);
    }

    private void stopBeforeAcidIfNeeded(AntDecision decision) {
        boolean turnsBack = cannotGetThroughAcid(decision);
        if (turnsBack) {
            safety.keepOffAcid(decision.task());
        }
        if (turnsBack || wouldQueueInAcid(decision)) {
            List<Hex> path = paths.of(decision);
            int length = path.size();
            while (length > 0 && classifier.isAcid(path.get(length - 1))) {
                length--;
            }
            paths.shorten(decision, length);
        }
    }

    private List<Hex> routeOf(AntDecision decision) {
        return moves.route(decision.ant().id()).map(Route::steps).orElse(List.of());
    }

    private Hex destinationOf(AntDecision decision) {
        return moves.route(decision.ant().id()).map(Route::end).orElse(decision.position());
    }

    /** Tells whether the ant stops on acid before its destination, although it has movement points left. */
    private boolean stopsShortInAcid(AntDecision decision) {
        if (!endsInAcid(decision)) {
            return false;
        }
        List<Hex> route = routeOf(decision);
        int next = route.indexOf(paths.endOf(decision)) + 1;
        int left = decision.task().stats.movementPoints()
                - paths.of(decision).stream().mapToInt(world::pointsToEnter).sum();
        return next == 0 ? left > 0 : next < route.size() && world.pointsToEnter(route.get(next)) <= left;
    }

    /** Tells whether the ant would die before it has crossed the patch of acid in which its path ends. */
    private boolean cannotGetThroughAcid(AntDecision decision) {
        List<Hex> route = routeOf(decision);
        int length = route.indexOf(paths.endOf(decision)) + 1;
        while (length > 0 && length < route.size() && classifier.isAcid(route.get(length))) {
            length++;
        }
        return !safety.survivesAcid(decision.task(), route.subList(0, length));
    }

    /**
     * Tells whether the ant would wait on acid behind a teammate that will not move. It would then walk in and out of
     * the acid until it has almost no health left.
     */
    private boolean wouldQueueInAcid(AntDecision decision) {
        return stopsShortInAcid(decision)
                && paths.teammatesOf(decision).stream()
                        .filter(other -> paths.of(other).isEmpty())
                        .anyMatch(other -> other.position().equals(destinationOf(decision))
                                || (paths.isFixed(other) && other.position().distanceTo(paths.endOf(decision)) == 1));
    }

    private boolean needsEvacuation(AntDecision decision) {
        List<Hex> path = paths.of(decision);
        boolean wasSentHere = decision.chosen() instanceof IntentChoice.GoTo go
                && go.range() == 0
                && go.hex().equals(decision.position());
        return !paths.isFixed(decision)
                && (decision.task().mustLeaveAcid()
                        || (path.isEmpty() && !wasSentHere)
                        || (stopsShortInAcid(decision) && path.stream().allMatch(classifier::isAcid)));
    }

    /**
     * For an ant that teammates surround, moves the nearest teammate that can move, which a breadth-first search finds.
     * The free hex comes one step nearer on each turn, because an evacuated ant has priority over the others.
     */
    private void makeRoomFor(AntDecision decision) {
        Map<Hex, AntDecision> teammates = new HashMap<>();
        paths.teammatesOf(decision).forEach(other -> teammates.put(other.position(), other));
        Deque<Hex> queue = new ArrayDeque<>(List.of(decision.position()));
        Set<Hex> seen = HexSet.copyOf(queue);
        while (!queue.isEmpty()) {
            for (Hex hex : queue.remove().neighbors()) {
                AntDecision other = teammates.get(hex);
                if (!seen.add(hex)) {
                    continue;
                }
                if (other == null) {
                    if (hex.equals(world.spot())) {
                        queue.add(hex);
                    }
                } else if (!paths.of(other).isEmpty() && !classifier.mustBeLeft(hex)) {
                    return;
                } else if (!paths.isFixed(other) || (paths.of(other).isEmpty() && other.holdsAsFallback())) {
                    if (paths.of(other).isEmpty() && leave(other)) {
                        return;
                    }
                    queue.add(hex);
                }
            }
        }
    }

    /**
     * Sends an ant to its best exit, and stops the teammates that planned to use it. Returns false if there is no exit.
     */
    private boolean leave(AntDecision decision) {
        AntTask task = decision.task();
        Set<Hex> blocked = new HexSet();
        Set<Hex> reserved = new HexSet();
        Set<Hex> wanted = new HexSet();
        for (AntDecision other : paths.teammatesOf(decision)) {
            blocked.add(other.position());
            (paths.isFixed(other) ? reserved : wanted).addAll(paths.of(other));
            if (paths.isFixed(other)) {
                blocked.add(paths.endOf(other));
            }
        }
        MovementRange<Hex> reach = routes.rangeAvoiding(task, blocked);
        Hex destination = destinationOf(decision);
        Optional<Route<Hex>> exit = reach.cells().stream()
                .filter(hex -> !hex.equals(task.position())
                        && !reserved.contains(hex)
                        && !classifier.mustBeLeft(hex)
                        && (task.bravesAnthills
                                || task.mustLeaveAcid()
                                || !world.anthillZones().contains(hex)))
                .map(hex -> reach.route(hex).orElseThrow())
                .filter(route -> safety.survives(task, route.steps())
                        && (classifier.mustBeLeft(task.position()) || acidHexes(route) == 0))
                .min(Comparator.<Route<Hex>>comparingInt(this::acidHexes)
                        .thenComparing(route -> !Collections.disjoint(wanted, route.steps()))
                        .thenComparing(route -> !isGoodEnd(task, route.end()))
                        .thenComparingInt(route -> route.points() + route.end().distanceTo(destination)));
        exit.ifPresent(route -> {
            terrainCosts.reserve(route.steps());
            paths.evacuate(decision, route.steps());
        });
        return exit.isPresent();
    }

    private int acidHexes(Route<Hex> route) {
        return classifier.acidOn(route.steps());
    }

    private boolean isGoodEnd(AntTask task, Hex hex) {
        return classifier.isGoodToStandOn(hex)
                || (task.ant.isLoaded() && world.home().contains(hex));
    }
}
