package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.protocol.Ant;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps each ant's route for one turn, which saves a search for an ant on a long walk. */
final class RouteCache {
    private record CachedRoute(Route<Hex> route, int acidWeight) {}

    private final World world;
    private final HexSet newAcid = new HexSet();
    private Map<String, CachedRoute> lastTurn = Map.of();
    private Map<String, CachedRoute> thisTurn = new HashMap<>();

    RouteCache(World world) {
        this.world = world;
    }

    void startTurn() {
        lastTurn = thisTurn;
        thisTurn = new HashMap<>();
        newAcid.clear();
        HexClassifier classifier = new HexClassifier(world);
        for (Hex hex : world.terrain().changed()) {
            if (classifier.isAcid(hex)) {
                newAcid.add(hex);
            }
        }
    }

    /**
     * Returns the ant's route of the last turn. Returns null if there is none, if newly seen acid lies on it, or if the
     * ant's weight for acid has changed, as after a heavy loss of health.
     */
    @Nullable
    Route<Hex> of(Ant ant, int acidWeight) {
        CachedRoute previousRoute = lastTurn.get(ant.id());
        return previousRoute != null
                        && previousRoute.acidWeight() == acidWeight
                        && (newAcid.isEmpty()
                                || Collections.disjoint(
                                        newAcid, previousRoute.route().steps()))
                ? previousRoute.route()
                : null;
    }

    void keep(Ant ant, Route<Hex> route, int acidWeight) {
        thisTurn.put(ant.id(), new CachedRoute(route, acidWeight));
    }
}
