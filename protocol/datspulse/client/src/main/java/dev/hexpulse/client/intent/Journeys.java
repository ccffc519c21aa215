package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.pathfinding.squad.Progress;
import dev.hexpulse.pathfinding.squad.SquadPlan;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The routes of the last turn, which spare a search for each ant that is on a long walk. */
final class Journeys {
    private record Journey(Route<Hex> route, int acidWeight) {}

    private final World world;
    private final Ground ground;
    private final HexSet newAcid = new HexSet();
    private Map<String, Journey> byAnt = Map.of();

    Journeys(World world, Ground ground) {
        this.world = world;
        this.ground = ground;
    }

    /**
     * Hands out the routes that are still good. A bad wound, or acid that has come into sight, makes an ant think
     * again.
     */
    void resume(List<Errand> errands) {
        newAcid.clear();
        world.terrain().changed().stream().filter(ground::isAcid).forEach(newAcid::add);
        for (Errand errand : errands) {
            Journey journey = byAnt.get(errand.ant.id());
            if (journey != null
                    && journey.acidWeight() == ground.acidWeight(errand)
                    && (newAcid.isEmpty()
                            || Collections.disjoint(newAcid, journey.route().steps()))) {
                errand.journey = journey.route();
            }
        }
    }

    /** Drops the routes that proved unsafe, or barred for good. */
    void keep(Map<Errand, List<Hex>> paths, SquadPlan<Hex> moves) {
        Map<String, Journey> kept = new HashMap<>();
        paths.forEach((errand, path) -> moves.route(errand.ant.id())
                .filter(route -> path.size() == moves.path(errand.ant.id()).size()
                        && moves.progress(errand.ant.id()) != Progress.STUCK)
                .ifPresent(route -> kept.put(errand.ant.id(), new Journey(route, ground.acidWeight(errand)))));
        byAnt = kept;
    }
}
