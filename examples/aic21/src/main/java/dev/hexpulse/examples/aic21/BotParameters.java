package dev.hexpulse.examples.aic21;

import dev.hexpulse.harness.game.Knob;

/** The example bot's parameters. Each is a knob, which {@code tune} can change. */
final class BotParameters {
    /**
     * Workers fetch grass once a soldier that is born now would reach the enemy on this turn or later. Until then they
     * fetch bread.
     */
    final int grassFrom = Knob.whole("grassFrom", 40, 10, 80);

    /** The penalty, in steps, for a pile of the resource that is not wanted now. */
    final int wrongKind = Knob.whole("wrongKind", 45, 0, 60);

    /**
     * If every trip to a pile and home costs more than this, plus half the turn number, the worker explores instead.
     */
    final int longestTrip = Knob.whole("longestTrip", 35, 15, 80);

    /** How strongly an ant prefers piles near its own random cell. Higher values spread the ants out more. */
    final double fanning = Knob.real("fanning", 0.33, 0, 1);

    /** The number of soldiers that must gather before they attack. */
    final int party = Knob.whole("party", 3, 1, 5);

    /**
     * From this turn on, soldiers attack without waiting for others. A default round ends after turn 100, and the base
     * with more health wins.
     */
    final int lastChance = Knob.whole("lastChance", 86, 70, 98);
}
