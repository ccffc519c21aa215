package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.harness.game.Knob;

/**
 * The tunable settings for collecting food. There is one set for rounds with raids and one for rounds without ("in
 * peace"), in which the ants have no other work and go much farther.
 *
 * @param turnsForADelivery turns added to each trip, because a delivery takes a place in the queue from a better load
 * @param haste how strongly the bot prefers distant piles, which the neighbours might take first; see {@link RatedPile}
 * @param reach the fraction of the distance to a neighbour up to which that preference grows
 * @param hasteFrom the turn from which {@code haste} applies fully; before it the anthill has no queue, so near piles
 *     are better
 * @param leastRate the calories per turn, for each unit that an ant can carry, below which the ant is more useful
 *     elsewhere
 * @param foodRange how far scouts look for food, as a multiple of the distance to the nearest neighbour
 */
record ForagingSettings(
        int turnsForADelivery, double haste, double reach, int hasteFrom, double leastRate, double foodRange) {
    static ForagingSettings withRaids() {
        return declare("", new ForagingSettings(12, 0.135, 0.74, 10, 0.25, 1.33));
    }

    static ForagingSettings inPeace() {
        return declare("InPeace", new ForagingSettings(9, 0.1176, 0.9456, 34, 0.1677, 2.182));
    }

    private static ForagingSettings declare(String when, ForagingSettings usual) {
        return new ForagingSettings(
                Knob.whole("turnsForADelivery" + when, usual.turnsForADelivery, 2, 30),
                Knob.real("haste" + when, usual.haste, 0, 0.3),
                Knob.real("reach" + when, usual.reach, 0.4, 1.1),
                Knob.whole("hasteFrom" + when, usual.hasteFrom, 1, 50),
                Knob.real("leastRate" + when, usual.leastRate, 0, 0.6),
                Knob.real("foodRange" + when, usual.foodRange, 0.5, 2.5));
    }

    double hasteOn(int turn) {
        return haste * Math.min(1, Math.pow((double) turn / hasteFrom, 2));
    }
}
