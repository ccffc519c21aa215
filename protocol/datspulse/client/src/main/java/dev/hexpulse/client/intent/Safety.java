package dev.hexpulse.client.intent;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Enemy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The last check of a turn's paths: it cuts off the steps that might kill an ant, or have its whole order dropped. */
final class Safety {
    private final World world;
    private final Ground ground;
    /** Ants whose cheapest way held more acid than they could bear. Health never returns, so they stay here. */
    private final Set<String> shunAcid = new HashSet<>();

    Safety(World world, Ground ground) {
        this.world = world;
        this.ground = ground;
    }

    /** Decides, before any route is chosen, whether an ant must keep off acid, or even get out of it at once. */
    void assess(Errand errand) {
        Ant ant = errand.ant;
        boolean inAcid = ground.isAcid(ant.position());
        if (ant.health() <= world.rules().acidDamage()
                || (inAcid && !canStandInAcid(ant.position(), healthAfterBlows(ant)))) {
            shunAcid.add(ant.id());
        }
        errand.escapesAcid = inAcid && shunAcid.contains(ant.id());
        errand.shunsAcid = !inAcid && shunAcid.contains(ant.id());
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
            if (rim.stream().anyMatch(hex -> !ground.isAcid(hex))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Shortens paths in place. A shortened one ends where others may have meant to pass, so those are shortened in
     * turn.
     */
    void cut(Map<Errand, List<Hex>> paths) {
        Deque<Errand> shortened = new ArrayDeque<>();
        paths.keySet().forEach(errand -> limit(errand, Integer.MAX_VALUE, paths, shortened));
        cascade(paths, shortened);
    }

    /** Like {@link #cut}, for one path that may have only so many steps. */
    void shorten(Errand errand, int steps, Map<Errand, List<Hex>> paths) {
        Deque<Errand> shortened = new ArrayDeque<>();
        limit(errand, steps, paths, shortened);
        cascade(paths, shortened);
    }

    /** Gives an ant another path, and shortens those that would cross its end or end on it. */
    void impose(Errand errand, List<Hex> path, Map<Errand, List<Hex>> paths) {
        errand.fixedPath = path;
        paths.put(errand, path);
        ground.reserve(path);
        Deque<Errand> shortened = new ArrayDeque<>(List.of(errand));
        paths.keySet().stream()
                .filter(other -> other.ant.kindCode() == errand.ant.kindCode()
                        && path.contains(other.endOf(paths.getOrDefault(other, List.of()))))
                .forEach(other -> limit(other, Integer.MAX_VALUE, paths, shortened));
        cascade(paths, shortened);
    }

    /** Tells whether a path keeps to ground that has been seen, and to no more acid than the ant can bear. */
    boolean survives(Errand errand, List<Hex> path) {
        return path.stream().allMatch(hex -> world.tileAt(hex).isPresent()) && bearsAcid(errand, path);
    }

    /** Tells whether the ant would outlive the acid that is known to be on a path. */
    boolean bearsAcid(Errand errand, List<Hex> path) {
        long burns = path.stream().filter(ground::isAcid).count();
        return burns == 0 || burns * world.rules().acidDamage() < healthAfterBlows(errand.ant);
    }

    /** Bars acid to an ant from the next turn on. */
    void keepOffAcid(Errand errand) {
        shunAcid.add(errand.ant.id());
    }

    private void cascade(Map<Errand, List<Hex>> paths, Deque<Errand> shortened) {
        while (!shortened.isEmpty()) {
            Errand errand = shortened.remove();
            List<Hex> path = paths.getOrDefault(errand, List.of());
            for (Errand other : paths.keySet()) {
                boolean canBlock =
                        !path.isEmpty() && !other.equals(errand) && other.ant.kindCode() == errand.ant.kindCode();
                int meets = canBlock ? paths.getOrDefault(other, List.of()).indexOf(path.get(path.size() - 1)) : -1;
                if (meets >= 0) {
                    limit(other, meets, paths, shortened);
                }
            }
        }
    }

    private void limit(Errand errand, int steps, Map<Errand, List<Hex>> paths, Deque<Errand> shortened) {
        List<Hex> path = paths.getOrDefault(errand, List.of());
        int length = errand.fixedPath != null
                ? path.size()
                : safeLength(errand, path.subList(0, Math.min(steps, path.size())));
        if (length < path.size()) {
            paths.put(errand, path.subList(0, length));
            shortened.add(errand);
        }
    }

    /** Counts unseen hexes as acid. An ant that is escaping from acid risks it, since staying is no better. */
    private int safeLength(Errand errand, List<Hex> path) {
        int damage = world.rules().acidDamage();
        int health = healthAfterBlows(errand.ant);
        int length = 0;
        for (int step = 0; step < path.size(); step++) {
            Hex hex = path.get(step);
            boolean unseen = world.tileAt(hex).isEmpty();
            boolean mayBurn = damage > 0 && !errand.escapesAcid && (unseen || ground.isAcid(hex));
            health -= mayBurn ? damage : 0;

            if ((mayBurn && health <= 0) || (unseen && !world.edge().isSurelyInside(hex))) {
                break;
            }
            if (ground.canEndOn(errand, hex) && (!mayBurn || canStandInAcid(hex, health))) {
                length = step + 1;
            }
        }
        if (length == 0 && path.stream().anyMatch(ground::isAcid)) {
            keepOffAcid(errand);
        }
        return length;
    }
}
