package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Enemy;
import dev.hexpulse.protocol.Tile;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the steps that might kill an ant, or make the server reject its whole order. */
final class PathSafety {
    private final World world;
    private final HexClassifier classifier;
    private final TerrainCosts terrainCosts;
    /**
     * Ants that would not have survived the acid on their cheapest route. They never regain health, so they stay in
     * this set.
     */
    private final Set<String> antsBarredFromAcid = new HashSet<>();

    PathSafety(World world, TerrainCosts terrainCosts) {
        this.world = world;
        this.terrainCosts = terrainCosts;
        classifier = new HexClassifier(world);
    }

    /** Decides, before any route is chosen, whether an ant must keep off acid, or even get out of it at once. */
    AntTask.AcidPolicy acidPolicy(Ant ant) {
        boolean inAcid = classifier.isAcid(ant.position());
        if (ant.health() <= world.rules().acidDamage()
                || (inAcid && !canStandInAcid(ant.position(), healthAfterAttacks(ant)))) {
            antsBarredFromAcid.add(ant.id());
        }
        return !antsBarredFromAcid.contains(ant.id())
                ? AntTask.AcidPolicy.ALLOWED
                : inAcid ? AntTask.AcidPolicy.MUST_LEAVE : AntTask.AcidPolicy.FORBIDDEN;
    }

    /**
     * Returns the health that is left in the worst case before the ant's first step: anthills and adjacent enemies
     * attack first, and the enemies may have both bonuses.
     */
    private int healthAfterAttacks(Ant ant) {
        long health = (long) ant.health()
                - (world.anthillZones().contains(ant.position()) ? world.rules().anthillDamage() : 0);
        for (Enemy enemy : world.enemies()) {
            health -= enemy.position().distanceTo(ant.position()) == 1
                    ? world.rules().damage(enemy.attack(), true, true)
                    : 0;
        }
        return (int) Math.max(0, Math.min(ant.health(), health));
    }

    /**
     * Tells whether an ant could be blocked on acid for one turn, and still leave it alive over known ground. This is a
     * breadth-first search, to the depth that the ant's health allows.
     */
    private boolean canStandInAcid(Hex start, int health) {
        Set<Hex> seen = new HashSet<>(List.of(start));
        List<Hex> layer = List.of(start);
        for (int left = health - world.rules().acidDamage();
                left > 0 && !layer.isEmpty();
                left -= world.rules().acidDamage()) {
            layer = layer.stream()
                    .flatMap(hex -> hex.neighbors().stream())
                    .filter(hex -> world.tileAt(hex).isPresent()
                            && world.pointsToEnter(hex) != CostMap.IMPASSABLE
                            && seen.add(hex))
                    .toList();
            if (layer.stream().anyMatch(hex -> !classifier.isAcid(hex))) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether all hexes of a path have been seen, and the ant would survive the acid on them. */
    boolean survives(AntTask task, List<Hex> path) {
        return path.stream().allMatch(hex -> world.tileAt(hex).isPresent()) && survivesAcid(task, path);
    }

    /** Tells whether the ant would survive the acid that is known to be on a path. */
    boolean survivesAcid(AntTask task, List<Hex> path) {
        long acidHexes = classifier.acidOn(path);
        return acidHexes == 0 || acidHexes * world.rules().acidDamage() < healthAfterAttacks(task.ant);
    }

    /** Forbids acid for an ant from the next turn on. */
    void keepOffAcid(AntTask task) {
        antsBarredFromAcid.add(task.ant.id());
    }

    /**
     * Returns how many steps of a path are safe, assuming that unseen hexes are acid. An ant that must leave acid
     * ignores that risk, because staying is no better.
     */
    int safeLength(AntTask task, List<Hex> path) {
        int damage = world.rules().acidDamage();
        int health = 0;
        int acidHexes = 0;
        int length = 0;
        for (int step = 0; step < path.size(); step++) {
            Hex hex = path.get(step);
            Tile tile = world.tileAt(hex).orElse(null);
            boolean unseen = tile == null;
            boolean mayBeAcid = damage > 0 && !task.mustLeaveAcid() && (unseen || classifier.isAcid(tile));
            if (mayBeAcid) {
                health = (acidHexes++ == 0 ? healthAfterAttacks(task.ant) : health) - damage;
            }
            if ((mayBeAcid && health <= 0) || (unseen && !world.edge().isSurelyInside(hex))) {
                break;
            }
            if (terrainCosts.canEndOn(task, hex) && (!mayBeAcid || canStandInAcid(hex, health))) {
                length = step + 1;
            }
        }
        if (length == 0 && classifier.acidOn(path) > 0) {
            keepOffAcid(task);
        }
        return length;
    }
}
