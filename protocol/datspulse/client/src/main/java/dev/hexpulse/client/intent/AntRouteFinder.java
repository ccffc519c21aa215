package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.Blockers;
import dev.hexpulse.pathfinding.Blocking;
import dev.hexpulse.pathfinding.DistanceField;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.MovementRange;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.protocol.Ant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Finds routes for single ants, and detects most unreachable goals without a search. */
final class AntRouteFinder {
    private final World world;
    private final SearchGridUpdater gridUpdater;
    private final TerrainCosts terrainCosts;
    private final Blockers<Hex> blocked;
    /** The key is whether acid is forbidden. */
    private final Map<Boolean, DistanceField<Hex>> homeFields = new HashMap<>();

    AntRouteFinder(World world, SearchGridUpdater gridUpdater, TerrainCosts terrainCosts) {
        this.world = world;
        this.gridUpdater = gridUpdater;
        this.terrainCosts = terrainCosts;
        blocked = Blockers.on(terrainCosts.escaping().grid());
    }

    /** Adds a corridor through unseen ground for each ant that has no known route home. */
    void linkAnts() {
        for (Ant ant : world.ants()) {
            if (!isLinked(ant.position(), false)) {
                gridUpdater.addCorridor(ant.position(), world.spot());
            }
        }
    }

    /** Adds a corridor to a hex that was never seen, if no route to it is known. */
    void linkIfUnseen(AntTask task, Hex hex) {
        if (world.tileAt(hex).isEmpty() && !mayReach(task, hex)) {
            gridUpdater.addCorridor(task.position(), hex);
        }
    }

    /**
     * Returns the distance field to the hexes where ants deliver: the anthill without its spot. The field is updated
     * incrementally, so it costs little on each turn.
     */
    DistanceField<Hex> homeField(boolean acidForbidden) {
        return homeFields.computeIfAbsent(
                acidForbidden,
                forbidden -> Pathfinder.on(terrainCosts.shared(forbidden))
                        .fieldTo(world.home().stream()
                                .filter(hex -> !hex.equals(world.spot()))
                                .sorted()
                                .toList()));
    }

    private boolean isLinked(Hex hex, boolean acidForbidden) {
        return homeField(acidForbidden).cost(hex).isPresent();
    }

    /**
     * Returns false for most hexes that the ant cannot reach, without a search: those where it may not stop, those that
     * are connected to home while the ant is not, and the reverse.
     */
    boolean mayReach(AntTask task, Hex hex) {
        return hex.equals(task.position())
                || (isLinked(hex, task.acidForbidden()) == isLinked(task.position(), task.acidForbidden())
                        && terrainCosts.canEndOn(task, hex));
    }

    Optional<Route<Hex>> to(AntTask task, Hex hex) {
        return to(task, Goal.at(hex), hex::equals);
    }

    /** Finds a route to a goal. Far from the goal, it reuses the last turn's route if its end is still acceptable. */
    Optional<Route<Hex>> to(AntTask task, Goal<Hex> goal, Predicate<Hex> isAcceptableEnd) {
        Route<Hex> previousRoute = task.previousRoute;
        boolean goesOn =
                previousRoute != null && isAcceptableEnd.test(previousRoute.end()) && canGoOn(task, previousRoute);
        return search(task, previousRoute != null && goesOn ? previousRoute.asGoal() : goal);
    }

    Optional<Route<Hex>> search(AntTask task, Goal<Hex> goal) {
        return terrainCosts.pathfinder(task).find(task.position(), goal).route();
    }

    /**
     * Tells whether the ant can reuse a route. If it avoids enemies, no hex may be threatened on the part of the route
     * for the last turn and the next two.
     */
    private boolean canGoOn(AntTask task, Route<Hex> previousRoute) {
        int speed = task.stats.movementPoints();
        return task.position().distanceTo(previousRoute.end()) > speed
                && mayReach(task, previousRoute.end())
                && !(task.intent.avoidsEnemies
                        && previousRoute.steps().stream().limit(3L * speed).anyMatch(hex -> world.threatAt(hex) > 0));
    }

    /** Adds a hex that was never seen to the grid, and tells whether the ant could stop there. */
    boolean addUnseenAndCanEndOn(AntTask task, Hex hex) {
        gridUpdater.add(hex);
        return terrainCosts.canEndOn(task, hex);
    }

    /** Finds a route that reaches the goal on this turn, and avoids the teammates that could block the ant. */
    Optional<Route<Hex>> oneTurnRoute(AntTask task, Goal<Hex> goal) {
        int points = task.stats.movementPoints();
        blocked.clear();
        for (Ant ant : world.ants()) {
            if (ant.kindCode() == task.ant.kindCode() && ant.position().distanceTo(task.position()) <= points) {
                blocked.add(ant.position(), Blocking.NO_PASS);
            }
        }
        return terrainCosts
                .pathfinder(task)
                .avoiding(blocked)
                .withMaxNodes(6 * points * points + 1)
                .find(task.position(), goal)
                .route()
                .filter(route -> route.points() <= points);
    }

    MovementRange<Hex> range(AntTask task) {
        return terrainCosts.pathfinder(task).range(task.position(), task.stats.movementPoints());
    }

    /**
     * Finds the hexes that an ant can reach on this turn, avoiding enemies and the given hexes, with the least acid.
     */
    MovementRange<Hex> rangeAvoiding(AntTask task, Set<Hex> hexes) {
        blocked.clear();
        hexes.forEach(hex -> blocked.add(hex, Blocking.NO_PASS));
        world.enemies().forEach(enemy -> blocked.add(enemy.position(), Blocking.NO_PASS));
        return Pathfinder.on(terrainCosts.escaping())
                .avoiding(blocked)
                .range(task.position(), task.stats.movementPoints());
    }
}
