package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.harness.game.Knob;

/** The example bot's parameters. Each is a knob, which {@code tune} can change. */
final class BotParameters {
    /** The action points that a walking trooper keeps, so that it can shoot or duck if it meets an enemy. */
    final int reserve = Knob.whole("reserve", 2, 0, 8);

    /** A trooper hides if an enemy is in view and it has at most this many action points. */
    final int hideWith = Knob.whole("hideWith", 4, 0, 10);

    /** How much an attack loses in value for each point of damage that enemies could deal in return. */
    final double caution = Knob.real("caution", 0.16, 0, 1);

    /** The greatest average distance, in steps, between a walking trooper and its teammates. */
    final int leash = Knob.whole("leash", 3, 2, 10);

    /** How much that distance grows with each cycle without an enemy in view. */
    final double slack = Knob.real("slack", 0.2, 0.05, 1);
}
