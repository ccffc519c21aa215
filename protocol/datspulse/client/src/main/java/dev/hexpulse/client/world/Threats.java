package dev.hexpulse.client.world;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexIntMap;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.protocol.Enemy;
import java.util.ArrayList;
import java.util.List;

/** Where the enemies in sight can strike next turn: beside every hex that they can walk to on this one. */
final class Threats {
    private Threats() {}

    static HexIntMap of(World world) {
        HexIntMap damage = new HexIntMap();
        HexIntMap prices = new HexIntMap();
        for (Enemy enemy : world.enemies()) {
            int attack = Math.max(0, Math.min(enemy.attack(), Short.MAX_VALUE));
            struck(world, enemy, prices).forEach(hex -> damage.add(hex, attack));
        }
        world.anthillZones().forEach(hex -> damage.add(hex, world.rules().anthillDamage()));
        return damage;
    }

    /** Walks over a small array around the enemy. Unknown ground counts as plain, and ants as no obstacle. */
    private static List<Hex> struck(World world, Enemy enemy, HexIntMap prices) {
        int points = world.rules().stats(enemy.kind()).movementPoints();
        int side = 2 * points + 3;
        int[] steps = {1, side, side - 1, -1, -side, 1 - side};
        // By place: the price once it is known to be struck, and one more than the most points left there.
        int[] price = new int[side * side];
        int[] left = new int[side * side];
        int[] open = new int[side * side];
        int count = 0;
        open[count++] = left.length / 2;
        left[left.length / 2] = points + 1;
        List<Hex> struck = new ArrayList<>();
        // Every step has a price, so taking the places by the points left on them settles each in turn.
        for (int level = points + 1; level > 0; level--) {
            for (int i = 0; i < count; i++) {
                for (int way = 0; way < 6 && left[open[i]] == level; way++) {
                    int next = open[i] + steps[way];
                    if (price[next] == 0) {
                        Hex hex = enemy.position().plus(new Hex(next % side - points - 1, next / side - points - 1));
                        struck.add(hex);
                        price[next] = priceOf(hex, world, prices);
                    }
                    if (left[next] == 0 && level > price[next]) {
                        left[next] = level - price[next];
                        open[count++] = next;
                    }
                }
            }
        }
        return struck;
    }

    private static int priceOf(Hex hex, World world, HexIntMap prices) {
        int price = prices.getOrDefault(hex, 0);
        if (price == 0) {
            price = world.home().contains(hex) ? CostMap.IMPASSABLE : Math.max(1, world.pointsToEnter(hex));
            prices.put(hex, price);
        }
        return price;
    }
}
