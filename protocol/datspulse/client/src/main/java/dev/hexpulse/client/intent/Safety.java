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

/** Judges which steps might kill an ant, or have its whole order dropped. */
final class Safety {
    private final World world;
    private final Footing footing;
    private final Tariff tariff;
    /** Ants whose cheapest way held more acid than they could bear. Health never returns, so they stay here. */
    private final Set<String> shunAcid = new HashSet<>();

    Safety(World world, Tariff tariff) {
        this.world = world;
        this.tariff = tariff;
        footing = new Footing(world);
    }

    /** Decides, before any route is chosen, whether an ant must keep off acid, or even get out of it at once. */
    Errand.Acid assess(Ant ant) {
        boolean inAcid = footing.isAcid(ant.position());
        if (ant.health() <= world.rules().acidDamage()
                || (inAcid && !canStandInAcid(ant.position(), healthAfterBlows(ant)))) {
            shunAcid.add(ant.id());
        }
        return !shunAcid.contains(ant.id()) ? Errand.Acid.BEARS : inAcid ? Errand.Acid.ESCAPES : Errand.Acid.SHUNS;
    }

    /** Anthills and adjacent enemies strike before an ant takes its first step, at worst with both bonuses. */
    private int healthAfterBlows(Ant ant) {
        long health = (long) ant.health()
                - (world.anthillZones().contains(ant.position()) ? world.rules().anthillDamage() : 0);
        for (Enemy enemy : world.enemies()) {
            health -= enemy.position().distanceTo(ant.position()) == 1
                    ? world.rules().damage(enemy.attack(), true, true)
                    : 0;
        }
        return (int) Math.max(0, Math.min(ant.health(), health));
    }

    /** Tells whether an ant could be held up on acid for a turn, and still get out by a way that is known. */
    private boolean canStandInAcid(Hex start, int health) {
        Set<Hex> seen = new HashSet<>(List.of(start));
        List<Hex> rim = List.of(start);
        for (int left = health - world.rules().acidDamage();
                left > 0 && !rim.isEmpty();
                left -= world.rules().acidDamage()) {
            rim = rim.stream()
                    .flatMap(hex -> hex.neighbors().stream())
                    .filter(hex -> world.tileAt(hex).isPresent()
                            && world.pointsToEnter(hex) != CostMap.IMPASSABLE
                            && seen.add(hex))
                    .toList();
            if (rim.stream().anyMatch(hex -> !footing.isAcid(hex))) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a path keeps to ground that has been seen, and to no more acid than the ant can bear. */
    boolean survives(Errand errand, List<Hex> path) {
        return path.stream().allMatch(hex -> world.tileAt(hex).isPresent()) && bearsAcid(errand, path);
    }

    /** Tells whether the ant would outlive the acid that is known to be on a path. */
    boolean bearsAcid(Errand errand, List<Hex> path) {
        long burns = footing.acidOn(path);
        return burns == 0 || burns * world.rules().acidDamage() < healthAfterBlows(errand.ant);
    }

    /** Bars acid to an ant from the next turn on. */
    void keepOffAcid(Errand errand) {
        shunAcid.add(errand.ant.id());
    }

    /** Counts unseen hexes as acid. An ant that is escaping from acid risks it, since staying is no better. */
    int safeLength(Errand errand, List<Hex> path) {
        int damage = world.rules().acidDamage();
        int health = 0;
        int burns = 0;
        int length = 0;
        for (int step = 0; step < path.size(); step++) {
            Hex hex = path.get(step);
            Tile tile = world.tileAt(hex).orElse(null);
            boolean unseen = tile == null;
            boolean mayBurn = damage > 0 && !errand.escapesAcid() && (unseen || footing.isAcid(tile));
            if (mayBurn) {
                health = (burns++ == 0 ? healthAfterBlows(errand.ant) : health) - damage;
            }
            if ((mayBurn && health <= 0) || (unseen && !world.edge().isSurelyInside(hex))) {
                break;
            }
            if (tariff.canEndOn(errand, hex) && (!mayBurn || canStandInAcid(hex, health))) {
                length = step + 1;
            }
        }
        if (length == 0 && footing.acidOn(path) > 0) {
            keepOffAcid(errand);
        }
        return length;
    }
}
