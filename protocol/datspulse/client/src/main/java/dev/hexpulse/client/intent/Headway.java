package dev.hexpulse.client.intent;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.protocol.Ant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Watches over the turns whether ants get anywhere. It goes by where they really stand, so it also sees an ant that
 * shuffles to and fro, or whose orders an enemy keeps stopping.
 */
final class Headway {
    private static final int TURNS_UNTIL_STUCK = 10;

    /** Where an ant last gained ground, the least cost that it has had left to go, and the turns since. */
    private record Stall(Hex place, int leastCost, int turns) {}

    private Set<String> rested = Set.of();
    private Set<String> resting = new HashSet<>();
    private Map<String, Stall> lastTurn = Map.of();
    private Map<String, Stall> thisTurn = new HashMap<>();

    /** Tells whether an ant spent the last turn where it wanted to be. */
    boolean rested(Ant ant) {
        return rested.contains(ant.id());
    }

    void startTurn() {
        rested = resting;
        resting = new HashSet<>();
        lastTurn = thisTurn;
        thisTurn = new HashMap<>();
    }

    /** Takes note of an ant's turn, and tells whether it has long been trying in vain to get somewhere. */
    boolean isStuck(Decision decision, List<Hex> path, Optional<Route<Hex>> route) {
        Errand errand = decision.errand();
        Hex here = errand.position();
        boolean arrives =
                route.filter(way -> way.end().equals(errand.endOf(path))).isPresent();
        if (path.isEmpty() && (arrives || decision.chosen() instanceof Choice.Hold)) {
            resting.add(errand.ant.id());
        }
        if (decision.goal() == null || decision.queues() || arrives) {
            return false;
        }
        int cost = route.map(Route::cost).orElse(Integer.MAX_VALUE);
        Stall stall = lastTurn.get(errand.ant.id());
        if (stall == null
                || cost < stall.leastCost()
                || here.distanceTo(stall.place()) > errand.stats.movementPoints()) {
            stall = new Stall(here, cost, 0);
        }
        thisTurn.put(errand.ant.id(), new Stall(stall.place(), stall.leastCost(), stall.turns() + 1));
        return stall.turns() + 1 >= TURNS_UNTIL_STUCK;
    }
}
