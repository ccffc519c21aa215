package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.game.NamedBot;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/**
 * A named bot that can play any number of rounds.
 *
 * @param <B> the interface that it implements, if it runs in this process
 */
public sealed interface Participant<B> {
    /** Returns its name in results. */
    String name();

    /**
     * A bot that runs in this process.
     *
     * @param factory makes a new instance from a seed
     * @param origin the user's class that has the factory's code
     * @param <B> the interface that it implements
     */
    record JavaBot<B>(String name, LongFunction<? extends B> factory, Class<?> origin)
            implements Participant<B>, NamedBot<B> {
        /** Makes one that needs no seed. A bot that a command has found keeps its factory. */
        public static <B> JavaBot<B> of(String name, Supplier<? extends B> factory) {
            return factory instanceof JavaBot<? extends B> found
                    ? new JavaBot<>(name, found.factory, found.origin)
                    : new JavaBot<>(name, seed -> factory.get(), factory.getClass());
        }

        /** Makes a new instance from the seed 0. */
        @Override
        public B get() {
            return factory.apply(0);
        }
    }

    /**
     * A bot that runs as a program of its own.
     *
     * @param command as the user typed it, perhaps with placeholders for knobs
     * @param <B> the interface of the bots that it plays against
     */
    record External<B>(String name, String command) implements Participant<B> {}
}
