package dev.hexpulse.client.world;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexIntMap;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.protocol.Enemy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Where the enemies in sight can strike next turn: beside every hex that they can walk to on this one. */
final class Threats {
    private Threats() {}

    static HexIntMap of(World world) {
        HexIntMap damage = new HexIntMap();
        for (Enemy enemy : world.enemies()) {
            HexSet struck = new HexSet();
            reach(world, enemy).keySet().forEach(hex -> struck.addAll(hex.neighbors()));
            struck.forEach(hex -> damage.add(hex, Math.max(0, Math.min(enemy.attack(), Short.MAX_VALUE))));
        }
        world.anthillZones().forEach(hex -> damage.add(hex, world.rules().anthillDamage()));
        return damage;
    }

    /** Returns the most points left on each hex in reach. Unknown ground counts as plain, and ants as no obstacle. */
    private static HexIntMap reach(World world, Enemy enemy) {
        HexIntMap left = new HexIntMap();
        left.put(enemy.position(), world.rules().stats(enemy.kind()).movementPoints());
        Deque<Hex> open = new ArrayDeque<>(List.of(enemy.position()));
        while (!open.isEmpty()) {
            Hex hex = open.remove();
            for (Hex next : hex.neighbors()) {
                int after = left.getOrDefault(hex, 0) - world.pointsToEnter(next);
                if (after > left.getOrDefault(next, -1) && !world.home().contains(next)) {
                    left.put(next, after);
                    open.add(next);
                }
            }
        }
        return left;
    }
}
