package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Food;
import java.util.List;

/**
 * A pile of food, with what is the same for every ant that might fetch it.
 *
 * @param chance that it is still there
 * @param urgency how much it gains by being far: what lies near home can wait, while the neighbours take the rest
 * @param nearby units of the same kind close by, to fill up with
 */
record Pile(Food food, double pointsHome, double chance, double urgency, int nearby) {
    /** No neighbour harvests this close to home. */
    private static final double SAFE_RADIUS = 11;
    /** The share of piles at twice that distance that goes each turn. */
    private static final double LOSS = 0.03;

    private static final int CONTESTED_RADIUS = 20;
    private static final int NEARBY = 4;

    static List<Pile> survey(World world) {
        return world.food().stream()
                .filter(food -> !world.anthillZones().contains(food.position()))
                .map(food -> of(world, food))
                .toList();
    }

    private static Pile of(World world, Food food) {
        Hex hex = food.position();
        int distance = hex.distanceTo(world.spot());
        double exposure = Math.min(1.5, Math.max(0, distance - SAFE_RADIUS) / SAFE_RADIUS);
        int age = Math.min(60, world.foodAge(hex).orElse(0));
        int nearby = -food.amount();
        for (Food other : world.food()) {
            if (other.kind() == food.kind() && other.position().distanceTo(hex) <= NEARBY) {
                nearby += other.amount();
            }
        }
        return new Pile(
                food,
                Trips.pointsHome(world, hex),
                Math.exp(-LOSS * exposure * age),
                1 + Math.min(distance, CONTESTED_RADIUS) / 2.0,
                nearby);
    }
}
