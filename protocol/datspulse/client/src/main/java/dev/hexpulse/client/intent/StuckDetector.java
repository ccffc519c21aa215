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
 * Detects ants that have not come nearer to their goal for ten turns. It uses their real positions, so it also detects
 * an ant that walks back and forth, or that an enemy keeps blocking.
 */
final class StuckDetector {
    private static final int TURNS_UNTIL_STUCK = 10;

    /** Where an ant last made progress, the remaining cost of its route at that time, and the turns since then. */
    private record LastProgress(Hex place, int leastCost, int turns) {}

    private Set<String> stayedAtGoal = Set.of();
    private Set<String> stayingAtGoal = new HashSet<>();
    private Map<String, LastProgress> lastTurn = Map.of();
    private Map<String, LastProgress> thisTurn = new HashMap<>();

    /** Tells whether an ant stood still on the last turn, at its goal or because it was told to hold. */
    boolean stayedAtGoal(Ant ant) {
        return stayedAtGoal.contains(ant.id());
    }

    void startTurn() {
        stayedAtGoal = stayingAtGoal;
        stayingAtGoal = new HashSet<>();
        lastTurn = thisTurn;
        thisTurn = new HashMap<>();
    }

    /** Records an ant's turn, and tells whether it is stuck. Call it once per turn for each ant. */
    boolean isStuck(AntDecision decision, List<Hex> path, Optional<Route<Hex>> route) {
        AntTask task = decision.task();
        Hex here = task.position();
        boolean arrives =
                route.filter(way -> way.end().equals(task.endOf(path))).isPresent();
        if (path.isEmpty() && (arrives || decision.chosen() instanceof IntentChoice.Hold)) {
            stayingAtGoal.add(task.ant.id());
        }
        if (decision.goal() == null || decision.queues() || arrives) {
            return false;
        }
        int cost = route.map(Route::cost).orElse(Integer.MAX_VALUE);
        LastProgress progress = lastTurn.get(task.ant.id());
        if (progress == null
                || cost < progress.leastCost()
                || here.distanceTo(progress.place()) > task.stats.movementPoints()) {
            progress = new LastProgress(here, cost, 0);
        }
        thisTurn.put(task.ant.id(), new LastProgress(progress.place(), progress.leastCost(), progress.turns() + 1));
        return progress.turns() + 1 >= TURNS_UNTIL_STUCK;
    }
}
