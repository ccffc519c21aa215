package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.pathfinding.MovementRange;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.pathfinding.squad.SquadPlan;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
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
    private final Ground ground;
    private final Safety safety;
    private final SquadPlan<Hex> moves;
    private final Map<Errand, List<Hex>> paths;

    Evacuation(World world, Ground ground, Safety safety, SquadPlan<Hex> moves, Map<Errand, List<Hex>> paths) {
        this.world = world;
        this.ground = ground;
        this.safety = safety;
        this.moves = moves;
        this.paths = paths;
    }

    /** Changes the paths in place. Clearing one ant's exit can strand another, and each is seen to once. */
    void run() {
        for (Errand errand : paths.keySet()) {
            boolean turnsBack = cannotGetThroughAcid(errand);
            if (turnsBack) {
                safety.keepOffAcid(errand);
            }
            if (turnsBack || wouldQueueInAcid(errand)) {
                List<Hex> path = pathOf(errand);
                int length = path.size();
                while (length > 0 && ground.isAcid(path.get(length - 1))) {
                    length--;
                }
                safety.shorten(errand, length, paths);
            }
        }
        Set<Errand> seenTo = new HashSet<>();
        while (true) {
            Optional<Errand> next = paths.keySet().stream()
                    .filter(errand -> isStranded(errand) && !seenTo.contains(errand))
                    .min(Comparator.comparingInt(errand -> errand.ant.health()));
            if (next.isEmpty()) {
                return;
            }
            seenTo.add(next.get());
            if (!leave(next.get()) && pathOf(next.get()).isEmpty()) {
                openUp(next.get());
            }
        }
    }

    private List<Hex> pathOf(Errand errand) {
        return paths.getOrDefault(errand, List.of());
    }

    private List<Hex> routeOf(Errand errand) {
        return moves.route(errand.ant.id()).map(Route::steps).orElse(List.of());
    }

    private Hex destinationOf(Errand errand) {
        return moves.route(errand.ant.id()).map(Route::end).orElse(errand.position());
    }

    /** Tells whether its path ends on acid with points to spare, short of where it is going. */
    private boolean stopsShortInAcid(Errand errand) {
        List<Hex> path = pathOf(errand);
        if (errand.fixedPath != null || path.isEmpty() || !ground.isAcid(errand.endOf(path))) {
            return false;
        }
        List<Hex> route = routeOf(errand);
        int next = route.indexOf(errand.endOf(path)) + 1;
        int left = errand.stats.movementPoints()
                - path.stream().mapToInt(world::pointsToEnter).sum();
        return next == 0 ? left > 0 : next < route.size() && world.pointsToEnter(route.get(next)) <= left;
    }

    /** Tells whether its path ends in a stretch of acid whose far side it would not live to reach. */
    private boolean cannotGetThroughAcid(Errand errand) {
        List<Hex> path = pathOf(errand);
        if (errand.fixedPath != null || path.isEmpty() || !ground.isAcid(errand.endOf(path))) {
            return false;
        }
        List<Hex> route = routeOf(errand);
        int length = route.indexOf(errand.endOf(path)) + 1;
        while (length > 0 && length < route.size() && ground.isAcid(route.get(length))) {
            length++;
        }
        return !safety.bearsAcid(errand, route.subList(0, length));
    }

    /** Behind a teammate that will not make way, it would be led in and out of the acid until it is frail. */
    private boolean wouldQueueInAcid(Errand errand) {
        if (!stopsShortInAcid(errand)) {
            return false;
        }
        Hex end = errand.endOf(pathOf(errand));
        return teammatesOf(errand).values().stream()
                .filter(other -> pathOf(other).isEmpty())
                .anyMatch(other -> other.position().equals(destinationOf(errand))
                        || (other.fixedPath != null && other.position().distanceTo(end) == 1));
    }

    private boolean isStranded(Errand errand) {
        Hex here = errand.position();
        if (errand.fixedPath != null || !ground.mustBeLeft(here)) {
            return false;
        }
        List<Hex> path = pathOf(errand);
        boolean wasSentHere = errand.chosen instanceof Choice.GoTo go && go.equals(new Choice.GoTo(here, 0));
        return errand.escapesAcid
                || (path.isEmpty() && !wasSentHere)
                || (path.stream().allMatch(ground::isAcid) && stopsShortInAcid(errand));
    }

    private Map<Hex, Errand> teammatesOf(Errand errand) {
        Map<Hex, Errand> teammates = new HashMap<>();
        paths.keySet().stream()
                .filter(other -> !other.equals(errand) && other.ant.kindCode() == errand.ant.kindCode())
                .forEach(other -> teammates.put(other.position(), other));
        return teammates;
    }

    /**
     * For an ant that is walled in, moves the nearest teammate that can move. The gap comes a step nearer on each turn,
     * since whoever is evacuated has the right of way.
     */
    private void openUp(Errand errand) {
        Map<Hex, Errand> teammates = teammatesOf(errand);
        Deque<Hex> queue = new ArrayDeque<>(List.of(errand.position()));
        Set<Hex> seen = HexSet.copyOf(queue);
        while (!queue.isEmpty()) {
            for (Hex hex : queue.remove().neighbors()) {
                Errand other = teammates.get(hex);
                if (!seen.add(hex)) {
                    continue;
                }
                if (other == null) {
                    if (hex.equals(world.spot())) {
                        queue.add(hex);
                    }
                } else if (!pathOf(other).isEmpty() && !ground.mustBeLeft(hex)) {
                    return;
                } else if (other.canBeMovedAside()) {
                    if (pathOf(other).isEmpty() && leave(other)) {
                        return;
                    }
                    queue.add(hex);
                }
            }
        }
    }

    /** Sends an ant to its best exit, and stops the teammates that meant to use it. False if it has none. */
    private boolean leave(Errand errand) {
        Set<Hex> walls = new HexSet();
        Set<Hex> promised = new HexSet();
        Set<Hex> wanted = new HexSet();
        for (Errand other : paths.keySet()) {
            List<Hex> path = pathOf(other);
            if (!other.equals(errand) && other.ant.kindCode() == errand.ant.kindCode()) {
                walls.add(other.position());
                (other.fixedPath != null ? promised : wanted).addAll(path);
                if (other.fixedPath != null) {
                    walls.add(other.endOf(path));
                }
            }
        }
        MovementRange<Hex> reach = ground.reachPast(errand, walls);
        Hex destination = destinationOf(errand);
        Optional<Route<Hex>> exit = reach.cells().stream()
                .filter(hex -> !hex.equals(errand.position())
                        && !promised.contains(hex)
                        && !ground.mustBeLeft(hex)
                        && (errand.bravesAnthills
                                || errand.escapesAcid
                                || !world.anthillZones().contains(hex)))
                .flatMap(hex -> reach.route(hex).stream())
                .filter(route -> safety.survives(errand, route.steps())
                        && (ground.mustBeLeft(errand.position()) || burns(route) == 0))
                .min(Comparator.<Route<Hex>>comparingLong(this::burns)
                        .thenComparing(route -> route.steps().stream().anyMatch(wanted::contains))
                        .thenComparing(route -> !isWelcome(errand, route.end()))
                        .thenComparingInt(route -> route.points() + route.end().distanceTo(destination)));
        exit.ifPresent(route -> {
            errand.isEvacuated = true;
            safety.impose(errand, route.steps(), paths);
        });
        return exit.isPresent();
    }

    private long burns(Route<Hex> route) {
        return route.steps().stream().filter(ground::isAcid).count();
    }

    private boolean isWelcome(Errand errand, Hex hex) {
        return ground.isGoodToStandOn(hex)
                || (errand.ant.isLoaded() && world.home().contains(hex));
    }
}
