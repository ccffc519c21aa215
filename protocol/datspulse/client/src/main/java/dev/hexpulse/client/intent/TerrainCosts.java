package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.Anthill;
import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexIntMap;
import dev.hexpulse.pathfinding.Blockers;
import dev.hexpulse.pathfinding.Blocking;
import dev.hexpulse.pathfinding.CostLayer;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.protocol.Enemy;
import dev.hexpulse.protocol.Tile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The costs and blocked hexes for the routes of ants, and a pathfinder for each combination of them. It is kept from
 * turn to turn, and updated only where the world has changed.
 */
final class TerrainCosts {
    // Penalties, in movement points.
    private static final int UNKNOWN = 1;
    private static final int ACID = 3;
    private static final int ANTHILL_ZONE = 2;
    private static final int DAMAGE_PER_POINT = 15;

    /** An ant's penalty for acid grows as the number of acid hexes that would kill it falls well below this. */
    private static final int SPARE_ACID_HEXES = 6;

    /** This weight is so large that an ant which must leave acid takes the route with the least acid, however long. */
    private static final int ESCAPING = 20;

    private static final int AVOIDING = 2;
    private static final int DANGER_RADIUS = 8;
    private static final int HIGH_DANGER_RADIUS = 5;
    private static final int MAX_NODES = 200_000;

    private final World world;
    private final HexClassifier classifier;
    private final CostMap<Hex> points;
    private final CostLayer<Hex> hazards;
    private final CostLayer<Hex> noAcid;
    private final CostLayer<Hex> zones;
    private final CostLayer<Hex> threats;
    private final Blockers<Hex> inTheWay;
    private final Blockers<Hex> zoneStops;

    /** The key encodes everything that makes one ant's costs differ from another's. */
    private final Map<Integer, Pathfinder<Hex>> pathfinders = new HashMap<>();

    private Set<Hex> knownZones = Set.of();
    private boolean threatsAreCurrent;

    TerrainCosts(World world, Grid<Hex> grid) {
        this.world = world;
        classifier = new HexClassifier(world);
        points = CostMap.of(grid, world::pointsToEnter);
        hazards = CostLayer.on(grid);
        noAcid = CostLayer.on(grid);
        zones = CostLayer.on(grid);
        threats = CostLayer.on(grid);
        inTheWay = Blockers.on(grid);
        zoneStops = Blockers.on(grid);
    }

    /** Updates the costs of a hex from its ground. An unseen hex gets a small penalty, because it may be acid. */
    void updateHex(Hex hex) {
        Tile tile = world.tileAt(hex).orElse(null);
        points.set(hex, world.pointsToEnter(hex));
        hazards.set(hex, classifier.isAcid(tile) ? ACID : tile == null ? UNKNOWN : 0);
        noAcid.set(hex, classifier.isAcid(tile) ? CostMap.IMPASSABLE : 0);
    }

    /** Updates what can change on each turn: the enemies, the spot and the hexes that enemy anthills attack. */
    void startTurn() {
        inTheWay.clear();
        threats.clear();
        threatsAreCurrent = false;
        if (classifier.expectsBirths()) {
            inTheWay.add(world.spot(), Blocking.NO_STOP);
        }
        world.enemies().forEach(enemy -> inTheWay.add(enemy.position(), Blocking.NO_PASS));
        if (!knownZones.equals(world.anthillZones())) {
            zones.clear();
            zoneStops.clear();
            for (Hex hex : world.anthillZones()) {
                zones.set(hex, ANTHILL_ZONE);
                zoneStops.add(hex, Blocking.NO_STOP);
            }
        }
        knownZones = world.anthillZones();
    }

    /** Keeps the planned routes of other ants out of the way of a fixed path. */
    void reserve(List<Hex> path) {
        for (int step = 0; step < path.size(); step++) {
            inTheWay.add(path.get(step), step == path.size() - 1 ? Blocking.NO_PASS : Blocking.NO_STOP);
        }
    }

    boolean canEndOn(AntTask task, Hex hex) {
        return points.get(hex) <= task.stats.movementPoints()
                && inTheWay.canStop(hex)
                && (task.bravesAnthills || zoneStops.canStop(hex))
                && !(task.acidForbidden() && classifier.isAcid(hex));
    }

    /** Returns the extra weight of the acid penalty for this ant. It is 0 for a healthy ant with a default intent. */
    int acidWeight(Intent intent, AntTask.AcidPolicy acid) {
        int weakness = SPARE_ACID_HEXES
                - intent.ant.health() / Math.max(1, world.rules().acidDamage());
        return switch (acid) {
            case MUST_LEAVE -> ESCAPING;
            case FORBIDDEN -> 0;
            case ALLOWED -> Math.max(intent.avoidsAcid ? AVOIDING : 0, weakness - 2);
        };
    }

    /** Returns the base costs, without the extra penalties of single ants. */
    CostMap<Hex> shared(boolean acidForbidden) {
        return acidForbidden ? points.plus(hazards).plus(noAcid) : points.plus(hazards);
    }

    /** Returns the costs for getting out through the least acid. */
    CostMap<Hex> escaping() {
        return points.plus(hazards, ESCAPING);
    }

    Pathfinder<Hex> pathfinder(AntTask task) {
        boolean avoidsEnemies = task.intent.avoidsEnemies;
        if (avoidsEnemies && !threatsAreCurrent) {
            updateThreats();
        }
        boolean avoidsAnthills = !task.bravesAnthills && !world.anthillZones().isEmpty();
        int weight = acidWeight(task.intent, task.acid);
        int key = 8 * weight + (task.acidForbidden() ? 4 : 0) + (avoidsEnemies ? 2 : 0) + (avoidsAnthills ? 1 : 0);
        return pathfinders.computeIfAbsent(key, absent -> {
            CostMap<Hex> costs = shared(task.acidForbidden());
            costs = weight > 0 ? costs.plus(hazards, weight) : costs;
            costs = avoidsEnemies ? costs.plus(threats) : costs;
            Pathfinder<Hex> pathfinder = Pathfinder.on(avoidsAnthills ? costs.plus(zones) : costs)
                    .avoiding(inTheWay)
                    .withMaxNodes(MAX_NODES);
            return avoidsAnthills ? pathfinder.avoiding(zoneStops) : pathfinder;
        });
    }

    /** Adds a penalty where enemies can attack, and around enemy anthills, where unseen enemies are most likely. */
    private void updateThreats() {
        threatsAreCurrent = true;
        HexIntMap nearAnthill = new HexIntMap();
        for (Anthill anthill : world.enemyAnthills()) {
            Hex centre = anthill.position();
            centre.disc(DANGER_RADIUS)
                    .forEach(hex -> nearAnthill.put(hex, hex.distanceTo(centre) <= HIGH_DANGER_RADIUS ? 2 : 1));
        }
        nearAnthill.forEach(threats::set);
        for (Enemy enemy : world.enemies()) {
            for (Hex hex :
                    enemy.position().disc(world.rules().stats(enemy.kind()).movementPoints() + 1)) {
                threats.set(hex, nearAnthill.getOrDefault(hex, 0) + world.threatAt(hex) / DAMAGE_PER_POINT);
            }
        }
    }
}
