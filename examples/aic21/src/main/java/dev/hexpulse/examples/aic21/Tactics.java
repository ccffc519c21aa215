package dev.hexpulse.examples.aic21;

import dev.hexpulse.harness.game.Knob;

/** The bot's constants, as knobs for {@code tune}. */
final class Tactics {
    /** Grass is wanted once a soldier born now would reach the enemy after this turn, and bread before that. */
    final int grassFrom = Knob.whole("grassFrom", 40, 10, 80);

    /** The steps that a worker would rather walk than fetch the kind that is not wanted. */
    final int wrongKind = Knob.whole("wrongKind", 45, 0, 60);

    /** A longer trip for a pile is not worth more than exploring. */
    final int longestTrip = Knob.whole("longestTrip", 35, 15, 80);

    /** How much an ant prefers piles towards a place of its own. */
    final double fanning = Knob.real("fanning", 0.33, 0, 1);

    /** The soldiers that charge together. */
    final int party = Knob.whole("party", 3, 1, 5);

    /** The usual game ends after turn 100, and the base with more health wins. So from this turn on, nobody waits. */
    final int lastChance = Knob.whole("lastChance", 86, 70, 98);
}
