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

/** The routes of the last turn, which spare a search for each ant that is on a long walk. */
final class Journeys {
    private record Journey(Route<Hex> route, int acidWeight) {}

    private final World world;
    private final HexSet newAcid = new HexSet();
    private Map<String, Journey> lastTurn = Map.of();
    private Map<String, Journey> thisTurn = new HashMap<>();

    Journeys(World world) {
        this.world = world;
    }

    void startTurn() {
        lastTurn = thisTurn;
        thisTurn = new HashMap<>();
        newAcid.clear();
        Footing footing = new Footing(world);
        for (Hex hex : world.terrain().changed()) {
            if (footing.isAcid(hex)) {
                newAcid.add(hex);
            }
        }
    }

    /** Returns a route that is still good. A bad wound, or acid that has come into sight, makes an ant think again. */
    @Nullable
    Route<Hex> of(Ant ant, int acidWeight) {
        Journey journey = lastTurn.get(ant.id());
        return journey != null
                        && journey.acidWeight() == acidWeight
                        && (newAcid.isEmpty()
                                || Collections.disjoint(newAcid, journey.route().steps()))
                ? journey.route()
                : null;
    }

    void keep(Ant ant, Route<Hex> route, int acidWeight) {
        thisTurn.put(ant.id(), new Journey(route, acidWeight));
    }
}
