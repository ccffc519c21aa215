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
 * Prices hexes and blocks them, for each kind of ant. It is kept from turn to turn, and changed only where the world
 * has.
 */
final class Tariff {
    // Prices of dislike, in movement points.
    private static final int UNKNOWN = 1;
    private static final int ACID = 3;
    private static final int ANTHILL_ZONE = 2;
    private static final int DAMAGE_FOR_A_POINT = 15;

    /** An ant that this many acid hexes would kill starts to dislike acid more. */
    private static final int SPARE_ACID_HEXES = 6;

    /** So heavy that an ant which is escaping takes the way with the least acid, whatever its length. */
    private static final int ESCAPING = 20;

    private static final int AVOIDING = 2;
    private static final int OUTSKIRTS = 8;
    private static final int INNER_OUTSKIRTS = 5;
    private static final int MAX_NODES = 200_000;

    private final World world;
    private final Footing footing;
    private final CostMap<Hex> points;
    private final CostLayer<Hex> hazards;
    private final CostLayer<Hex> noAcid;
    private final CostLayer<Hex> zones;
    private final CostLayer<Hex> threats;
    private final Blockers<Hex> inTheWay;
    private final Blockers<Hex> zoneStops;

    /** By all that makes one ant's routes differ from another's. */
    private final Map<Integer, Pathfinder<Hex>> pathfinders = new HashMap<>();

    private Set<Hex> pricedZones = Set.of();
    private boolean threatsPriced;

    Tariff(World world, Grid<Hex> grid) {
        this.world = world;
        footing = new Footing(world);
        points = CostMap.of(grid, world::pointsToEnter);
        hazards = CostLayer.on(grid);
        noAcid = CostLayer.on(grid);
        zones = CostLayer.on(grid);
        threats = CostLayer.on(grid);
        inTheWay = Blockers.on(grid);
        zoneStops = Blockers.on(grid);
    }

    /** Takes in the ground of a hex. An unseen one may be acid too. */
    void price(Hex hex) {
        Tile tile = world.tileAt(hex).orElse(null);
        points.set(hex, world.pointsToEnter(hex));
        hazards.set(hex, footing.isAcid(tile) ? ACID : tile == null ? UNKNOWN : 0);
        noAcid.set(hex, footing.isAcid(tile) ? CostMap.IMPASSABLE : 0);
    }

    /** Takes in what moves. */
    void startTurn() {
        inTheWay.clear();
        threats.clear();
        threatsPriced = false;
        if (footing.expectsBirths()) {
            inTheWay.add(world.spot(), Blocking.NO_STOP);
        }
        world.enemies().forEach(enemy -> inTheWay.add(enemy.position(), Blocking.NO_PASS));
        if (!pricedZones.equals(world.anthillZones())) {
            zones.clear();
            zoneStops.clear();
            for (Hex hex : world.anthillZones()) {
                zones.set(hex, ANTHILL_ZONE);
                zoneStops.add(hex, Blocking.NO_STOP);
            }
        }
        pricedZones = world.anthillZones();
    }

    /** Keeps planned routes clear of a path that an ant walks on its own account. */
    void reserve(List<Hex> path) {
        for (int step = 0; step < path.size(); step++) {
            inTheWay.add(path.get(step), step == path.size() - 1 ? Blocking.NO_PASS : Blocking.NO_STOP);
        }
    }

    boolean canEndOn(Errand errand, Hex hex) {
        return points.get(hex) <= errand.stats.movementPoints()
                && inTheWay.canStop(hex)
                && (errand.bravesAnthills || zoneStops.canStop(hex))
                && !(errand.shunsAcid() && footing.isAcid(hex));
    }

    /** Returns how much more than a healthy ant this one dislikes acid. */
    int acidWeight(Intent intent, Errand.Acid acid) {
        int frailty = SPARE_ACID_HEXES
                - intent.ant.health() / Math.max(1, world.rules().acidDamage());
        return switch (acid) {
            case ESCAPES -> ESCAPING;
            case SHUNS -> 0;
            case BEARS -> Math.max(intent.avoidsAcid ? AVOIDING : 0, frailty - 2);
        };
    }

    /** Returns what all ants pay at least. */
    CostMap<Hex> shared(boolean shunsAcid) {
        return shunsAcid ? points.plus(hazards).plus(noAcid) : points.plus(hazards);
    }

    /** Returns the costs for getting out through the least acid. */
    CostMap<Hex> escaping() {
        return points.plus(hazards, ESCAPING);
    }

    Pathfinder<Hex> pathfinder(Errand errand) {
        boolean avoidsEnemies = errand.intent.avoidsEnemies;
        if (avoidsEnemies && !threatsPriced) {
            priceThreats();
        }
        boolean mindsAnthills = !errand.bravesAnthills && !world.anthillZones().isEmpty();
        int weight = acidWeight(errand.intent, errand.acid);
        int outlook = 8 * weight + (errand.shunsAcid() ? 4 : 0) + (avoidsEnemies ? 2 : 0) + (mindsAnthills ? 1 : 0);
        return pathfinders.computeIfAbsent(outlook, absent -> {
            CostMap<Hex> costs = shared(errand.shunsAcid());
            costs = weight > 0 ? costs.plus(hazards, weight) : costs;
            costs = avoidsEnemies ? costs.plus(threats) : costs;
            Pathfinder<Hex> pathfinder = Pathfinder.on(mindsAnthills ? costs.plus(zones) : costs)
                    .avoiding(inTheWay)
                    .withMaxNodes(MAX_NODES);
            return mindsAnthills ? pathfinder.avoiding(zoneStops) : pathfinder;
        });
    }

    /** Enemies that are out of sight are likeliest around their anthill. */
    private void priceThreats() {
        threatsPriced = true;
        HexIntMap outskirts = new HexIntMap();
        for (Anthill anthill : world.enemyAnthills()) {
            Hex centre = anthill.position();
            centre.disc(OUTSKIRTS)
                    .forEach(hex -> outskirts.put(hex, hex.distanceTo(centre) <= INNER_OUTSKIRTS ? 2 : 1));
        }
        outskirts.forEach(threats::set);
        for (Enemy enemy : world.enemies()) {
            for (Hex hex :
                    enemy.position().disc(world.rules().stats(enemy.kind()).movementPoints() + 1)) {
                threats.set(hex, outskirts.getOrDefault(hex, 0) + world.threatAt(hex) / DAMAGE_FOR_A_POINT);
            }
        }
    }
}
