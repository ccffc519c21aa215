package dev.hexpulse.harness.game;

import dev.hexpulse.harness.internal.knobs.KnobContext;

/**
 * Declares a constant of a bot that {@code tune} may search, and that any command can set, as in {@code --bots
 * mine:guards=6}. In a contest it is just its default.
 *
 * <pre>{@code
 * final class Guards {
 *     private final int wanted = Knob.whole("guards", 4, 0, 12);
 *     private final double caution = Knob.real("caution", 0.2, 0, 1);
 * }
 * }</pre>
 *
 * <p>Call these while the bot is being made: in a field of it, or of any object that it makes then. A static field
 * would not do, since bots with different values play at once. A name is a word, and both ends belong to the range.
 */
public final class Knob {
    private Knob() {}

    /** Returns the value of a knob that takes whole numbers. */
    public static int whole(String name, int defaultValue, int low, int high) {
        return (int) KnobContext.read(new KnobContext.Range(name, defaultValue, low, high, true));
    }

    /** Returns the value of a knob that takes any number. */
    public static double real(String name, double defaultValue, double low, double high) {
        return KnobContext.read(new KnobContext.Range(name, defaultValue, low, high, false));
    }
}
