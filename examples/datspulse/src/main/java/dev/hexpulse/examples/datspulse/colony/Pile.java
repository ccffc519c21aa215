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
    /** No neighbour harvests within this share of the way to it. */
    private static final double SAFE_SHARE = 0.4;
    /** The share of piles at twice that distance that goes each turn. */
    private static final double LOSS = 0.03;

    private static final int NEARBY = 4;

    /**
     * Takes the distance to the neighbours.
     *
     * @param haste what a pile gains for each hundredth of that distance
     * @param reach the share of it beyond which a pile is the neighbour's anyway
     */
    static List<Pile> survey(World world, int spacing, double haste, double reach) {
        return world.food().stream()
                .filter(food -> !world.anthillZones().contains(food.position()))
                .map(food -> of(world, food, spacing, haste, reach))
                .toList();
    }

    private static Pile of(World world, Food food, int spacing, double haste, double reach) {
        Hex hex = food.position();
        int distance = hex.distanceTo(world.spot());
        double exposure = Math.min(1.5, Math.max(0, distance / (SAFE_SHARE * spacing) - 1));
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
                1 + 100 * haste * Math.min((double) distance / spacing, reach),
                nearby);
    }
}
