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
 * Has the last word on one turn's paths: no ant is left on acid or on the spot while it can get off. To the squad
 * planner waiting is free and any hex will do for it, and {@link Safety} may cut a path to nothing, so this comes after
 * both.
 */
final class Evacuation {
    private final World world;
    private final Footing footing;
    private final Tariff tariff;
    private final Routes routes;
    private final Safety safety;
    private final SquadPlan<Hex> moves;
    private final Paths paths;

    Evacuation(World world, Tariff tariff, Routes routes, Safety safety, SquadPlan<Hex> moves, Paths paths) {
        this.world = world;
        this.tariff = tariff;
        this.routes = routes;
        this.safety = safety;
        this.moves = moves;
        this.paths = paths;
        footing = new Footing(world);
    }

    /** Clearing one ant's exit can strand another, and each is seen to once, the weakest first. */
    void run(List<Decision> decisions) {
        List<Decision> atRisk = new ArrayList<>();
        for (Decision decision : decisions) {
            if (endsInAcid(decision)) {
                turnBackIfFutile(decision);
            }
            if (footing.mustBeLeft(decision.position())) {
                atRisk.add(decision);
            }
        }
        atRisk.sort(Comparator.comparingInt(decision -> decision.ant().health()));
        for (int next = 0; next < atRisk.size(); next++) {
            if (isStranded(atRisk.get(next))) {
                Decision decision = atRisk.remove(next);
                if (!leave(decision) && paths.of(decision).isEmpty()) {
                    openUp(decision);
                }
                next = -1;
            }
        }
    }

    private boolean endsInAcid(Decision decision) {
        return !paths.of(decision).isEmpty() && footing.isAcid(paths.endOf(decision)) && !paths.isFixed(decision);
    }

    private void turnBackIfFutile(Decision decision) {
        boolean turnsBack = cannotGetThroughAcid(decision);
        if (turnsBack) {
            safety.keepOffAcid(decision.errand());
        }
        if (turnsBack || wouldQueueInAcid(decision)) {
            List<Hex> path = paths.of(decision);
            int length = path.size();
            while (length > 0 && footing.isAcid(path.get(length - 1))) {
                length--;
            }
            paths.shorten(decision, length);
        }
    }

    private List<Hex> routeOf(Decision decision) {
        return moves.route(decision.ant().id()).map(Route::steps).orElse(List.of());
    }

    private Hex destinationOf(Decision decision) {
        return moves.route(decision.ant().id()).map(Route::end).orElse(decision.position());
    }

    /** Tells whether its path ends on acid with points to spare, short of where it is going. */
    private boolean stopsShortInAcid(Decision decision) {
        if (!endsInAcid(decision)) {
            return false;
        }
        List<Hex> route = routeOf(decision);
        int next = route.indexOf(paths.endOf(decision)) + 1;
        int left = decision.errand().stats.movementPoints()
                - paths.of(decision).stream().mapToInt(world::pointsToEnter).sum();
        return next == 0 ? left > 0 : next < route.size() && world.pointsToEnter(route.get(next)) <= left;
    }

    /** Tells whether it would not live to reach the far side of the stretch of acid in which its path ends. */
    private boolean cannotGetThroughAcid(Decision decision) {
        List<Hex> route = routeOf(decision);
        int length = route.indexOf(paths.endOf(decision)) + 1;
        while (length > 0 && length < route.size() && footing.isAcid(route.get(length))) {
            length++;
        }
        return !safety.bearsAcid(decision.errand(), route.subList(0, length));
    }

    /** Behind a teammate that will not make way, it would be led in and out of the acid until it is frail. */
    private boolean wouldQueueInAcid(Decision decision) {
        return stopsShortInAcid(decision)
                && paths.teammatesOf(decision).stream()
                        .filter(other -> paths.of(other).isEmpty())
                        .anyMatch(other -> other.position().equals(destinationOf(decision))
                                || (paths.isFixed(other) && other.position().distanceTo(paths.endOf(decision)) == 1));
    }

    private boolean isStranded(Decision decision) {
        List<Hex> path = paths.of(decision);
        boolean wasSentHere = decision.chosen() instanceof Choice.GoTo go
                && go.range() == 0
                && go.hex().equals(decision.position());
        return !paths.isFixed(decision)
                && (decision.errand().escapesAcid()
                        || (path.isEmpty() && !wasSentHere)
                        || (stopsShortInAcid(decision) && path.stream().allMatch(footing::isAcid)));
    }

    /**
     * For an ant that is walled in, moves the nearest teammate that can move. The gap comes a step nearer on each turn,
     * since whoever is evacuated has the right of way.
     */
    private void openUp(Decision decision) {
        Map<Hex, Decision> teammates = new HashMap<>();
        paths.teammatesOf(decision).forEach(other -> teammates.put(other.position(), other));
        Deque<Hex> queue = new ArrayDeque<>(List.of(decision.position()));
        Set<Hex> seen = HexSet.copyOf(queue);
        while (!queue.isEmpty()) {
            for (Hex hex : queue.remove().neighbors()) {
                Decision other = teammates.get(hex);
                if (!seen.add(hex)) {
                    continue;
                }
                if (other == null) {
                    if (hex.equals(world.spot())) {
                        queue.add(hex);
                    }
                } else if (!paths.of(other).isEmpty() && !footing.mustBeLeft(hex)) {
                    return;
                } else if (!paths.isFixed(other) || (paths.of(other).isEmpty() && other.holdsForWantOfBetter())) {
                    if (paths.of(other).isEmpty() && leave(other)) {
                        return;
                    }
                    queue.add(hex);
                }
            }
        }
    }

    /** Sends an ant to its best exit, and stops the teammates that meant to use it. False if it has none. */
    private boolean leave(Decision decision) {
        Errand errand = decision.errand();
        Set<Hex> walls = new HexSet();
        Set<Hex> promised = new HexSet();
        Set<Hex> wanted = new HexSet();
        for (Decision other : paths.teammatesOf(decision)) {
            walls.add(other.position());
            (paths.isFixed(other) ? promised : wanted).addAll(paths.of(other));
            if (paths.isFixed(other)) {
                walls.add(paths.endOf(other));
            }
        }
        MovementRange<Hex> reach = routes.rangePast(errand, walls);
        Hex destination = destinationOf(decision);
        Optional<Route<Hex>> exit = reach.cells().stream()
                .filter(hex -> !hex.equals(errand.position())
                        && !promised.contains(hex)
                        && !footing.mustBeLeft(hex)
                        && (errand.bravesAnthills
                                || errand.escapesAcid()
                                || !world.anthillZones().contains(hex)))
                .map(hex -> reach.route(hex).orElseThrow())
                .filter(route -> safety.survives(errand, route.steps())
                        && (footing.mustBeLeft(errand.position()) || burns(route) == 0))
                .min(Comparator.<Route<Hex>>comparingInt(this::burns)
                        .thenComparing(route -> !Collections.disjoint(wanted, route.steps()))
                        .thenComparing(route -> !isWelcome(errand, route.end()))
                        .thenComparingInt(route -> route.points() + route.end().distanceTo(destination)));
        exit.ifPresent(route -> {
            tariff.reserve(route.steps());
            paths.evacuate(decision, route.steps());
        });
        return exit.isPresent();
    }

    private int burns(Route<Hex> route) {
        return footing.acidOn(route.steps());
    }

    private boolean isWelcome(Errand errand, Hex hex) {
        return footing.isGoodToStandOn(hex)
                || (errand.ant.isLoaded() && world.home().contains(hex));
    }
}
