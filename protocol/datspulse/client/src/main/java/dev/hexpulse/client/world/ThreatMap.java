package dev.hexpulse.client.world;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexIntMap;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.protocol.Enemy;
import java.util.ArrayList;
import java.util.List;

/**
 * Computes the damage that each hex can receive on the next turn. An enemy in sight threatens the neighbours of every
 * hex that it can reach on this turn.
 */
final class ThreatMap {
    private ThreatMap() {}

    static HexIntMap of(World world) {
        HexIntMap damage = new HexIntMap();
        HexIntMap costs = new HexIntMap();
        for (Enemy enemy : world.enemies()) {
            int attack = Math.max(0, Math.min(enemy.attack(), Short.MAX_VALUE));
            attackable(world, enemy, costs).forEach(hex -> damage.add(hex, attack));
        }
        world.anthillZones().forEach(hex -> damage.add(hex, world.rules().anthillDamage()));
        return damage;
    }

    /**
     * Returns the hexes that an enemy can attack on the next turn. Unseen ground counts as plain, and ants do not
     * block.
     *
     * <p>This is Dijkstra's algorithm (E. W. Dijkstra, "A note on two problems in connexion with graphs", 1959) on a
     * small array around the enemy. Instead of a priority queue, it scans the reached cells once for each number of
     * points left, which is O(p^3) for p movement points.
     */
    private static List<Hex> attackable(World world, Enemy enemy, HexIntMap costs) {
        int points = world.rules().stats(enemy.kind()).movementPoints();
        int side = 2 * points + 3;
        int[] steps = {1, side, side - 1, -1, -side, 1 - side};
        // For each cell: its cost, or 0 until it is found to be attackable; and the most points left there, plus 1.
        int[] cost = new int[side * side];
        int[] left = new int[side * side];
        int[] open = new int[side * side];
        int count = 0;
        open[count++] = left.length / 2;
        left[left.length / 2] = points + 1;
        List<Hex> attackable = new ArrayList<>();
        // Every step costs at least 1, so the first visit to a cell is the cheapest if cells with more points left go
        // first.
        for (int level = points + 1; level > 0; level--) {
            for (int i = 0; i < count; i++) {
                for (int direction = 0; direction < 6 && left[open[i]] == level; direction++) {
                    int next = open[i] + steps[direction];
                    if (cost[next] == 0) {
                        Hex hex = enemy.position().plus(new Hex(next % side - points - 1, next / side - points - 1));
                        attackable.add(hex);
                        cost[next] = costOf(hex, world, costs);
                    }
                    if (left[next] == 0 && level > cost[next]) {
                        left[next] = level - cost[next];
                        open[count++] = next;
                    }
                }
            }
        }
        return attackable;
    }

    private static int costOf(Hex hex, World world, HexIntMap costs) {
        int cost = costs.getOrDefault(hex, 0);
        if (cost == 0) {
            cost = world.home().contains(hex) ? CostMap.IMPASSABLE : Math.max(1, world.pointsToEnter(hex));
            costs.put(hex, cost);
        }
        return cost;
    }
}
