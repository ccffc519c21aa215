package dev.hexpulse.examples.datspulse.colony;

import dev.hexpulse.harness.game.Knob;

/**
 * How far the colony goes for food, and what it pays for that. Without raids it has no other use for its ants, and goes
 * much farther.
 *
 * @param turnsForADelivery what a load costs besides the walk: the place in the queue that a better load could have had
 * @param haste how much sooner it fetches what the neighbours might take; see {@link Pile}
 * @param reach the share of the way to a neighbour up to which that haste grows
 * @param hasteFrom before this turn the anthill is idle, so near piles count for more
 * @param leastRate calories a turn, for each unit that an ant can carry, below which it is of more use elsewhere
 * @param foodRange how far scouts look, in distances to the nearest neighbour
 */
record Appetite(int turnsForADelivery, double haste, double reach, int hasteFrom, double leastRate, double foodRange) {
    static Appetite withRaids() {
        return declare("", new Appetite(12, 0.135, 0.74, 10, 0.25, 1.33));
    }

    static Appetite inPeace() {
        return declare("InPeace", new Appetite(9, 0.1176, 0.9456, 34, 0.1677, 2.182));
    }

    private static Appetite declare(String when, Appetite usual) {
        return new Appetite(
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
