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
 * <p>A name is a word, and both ends belong to the range. A bot that is a program of its own, such as a bundled entry,
 * may call these anywhere, also in a static field. A bot that runs inside the harness must call them while it is being
 * made: in a field of it, or of any object that it makes then. There a static field would not do, since bots with
 * different values play at once.
 */
public final class Knob {
    private Knob() {}

    /** Returns the value of a knob that takes whole numbers. */
    public static int whole(String name, int defaultValue, int low, int high) {
        return (int) KnobContext.read(name, "whole", defaultValue, low, high);
    }

    /** Returns the value of a knob that takes any number. */
    public static double real(String name, double defaultValue, double low, double high) {
        return KnobContext.read(name, "real", defaultValue, low, high);
    }
}
