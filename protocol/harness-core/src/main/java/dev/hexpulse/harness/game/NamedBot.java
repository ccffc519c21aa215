package dev.hexpulse.harness.game;

import java.util.function.Supplier;

/**
 * A kind of bot that a command has found by its name. Each call of {@link #get} makes a new instance. It is not for
 * implementing.
 *
 * @param <B> the interface that the bot implements
 */
public interface NamedBot<B> extends Supplier<B> {
    /** Returns the name as the user typed it, with any values for knobs. */
    String name();
}
