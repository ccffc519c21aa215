package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Food;
import java.util.List;

/**
 * A pile of food, with the estimates that are the same for every ant.
 *
 * @param chance the probability that the pile is still there
 * @param urgency a factor that prefers distant piles: food near home can wait, while the neighbours may take the rest
 * @param nearby the units of the same kind of food close by, with which an ant can fill up its load
 */
record RatedPile(Food food, double pointsHome, double chance, double urgency, int nearby) {
    /** We assume that no neighbour collects food within this fraction of the distance to it. */
    private static final double SAFE_SHARE = 0.4;
    /** The fraction of piles that disappears on each turn, at twice that distance. */
    private static final double LOSS = 0.03;

    private static final int NEARBY = 4;

    /**
     * Rates all known piles that enemy anthills cannot attack.
     *
     * @param spacing the distance to the nearest neighbour
     * @param haste how much the urgency grows for each hundredth of that distance
     * @param reach the fraction of that distance beyond which the urgency stops growing
     */
    static List<RatedPile> survey(World world, int spacing, double haste, double reach) {
        return world.food().stream()
                .filter(food -> !world.anthillZones().contains(food.position()))
                .map(food -> of(world, food, spacing, haste, reach))
                .toList();
    }

    private static RatedPile of(World world, Food food, int spacing, double haste, double reach) {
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
        return new RatedPile(
                food,
                TripEstimates.pointsHome(world, hex),
                Math.exp(-LOSS * exposure * age),
                1 + 100 * haste * Math.min((double) distance / spacing, reach),
                nearby);
    }
}
