package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.internal.process.ProgramCommand;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/**
 * A bot under a name, over any number of rounds.
 *
 * @param <B> the kind of bot, if it runs in this process
 */
public sealed interface Participant<B> {
    /** Returns what results call it. */
    String name();

    /**
     * One that runs in this process.
     *
     * @param bots makes a fresh one from a seed
     * @param maker the class of the user's code that does so
     * @param <B> the kind of bot
     */
    record Coded<B>(String name, LongFunction<? extends B> bots, Class<?> maker)
            implements Participant<B>, Supplier<B> {
        /** Makes one that has no use for a seed. */
        public static <B> Coded<B> of(String name, Supplier<? extends B> bots) {
            return new Coded<>(name, seed -> bots.get(), bots.getClass());
        }

        /** Makes a fresh bot from the seed 0. */
        @Override
        public B get() {
            return bots.apply(0);
        }
    }

    /**
     * One that runs as a program of its own.
     *
     * @param <B> the kind of bot that it stands in for
     */
    record External<B>(String name, ProgramCommand program) implements Participant<B> {}
}
