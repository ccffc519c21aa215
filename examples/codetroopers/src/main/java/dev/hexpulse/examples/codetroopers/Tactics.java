package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.harness.game.Knob;

/** The bot's constants, as knobs for {@code tune}. */
final class Tactics {
    /** Points that a march leaves over, for a shot or a dive if it runs into the enemy. */
    final int reserve = Knob.whole("reserve", 2, 0, 8);

    /** With so few points and an enemy in view, it hides. */
    final int hideWith = Knob.whole("hideWith", 4, 0, 10);

    /** The share of the damage that enemies could deal back which counts against a plan. */
    final double caution = Knob.real("caution", 0.16, 0, 1);

    /** A marching trooper stays so many steps from the others, on average. */
    final int leash = Knob.whole("leash", 3, 2, 10);

    /** What the leash gains with each round without an enemy in view. */
    final double slack = Knob.real("slack", 0.2, 0.05, 1);
}
