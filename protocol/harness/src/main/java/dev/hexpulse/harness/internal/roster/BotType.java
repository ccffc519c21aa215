package dev.hexpulse.harness.internal.roster;

import java.util.Set;
import java.util.function.Supplier;

/**
 * What the bots of a game are.
 *
 * @param type the interface that they implement
 * @param launcher the class that a program hands its bots to
 * @param messages finds the user's classes that a bot and its referee must agree on
 * @param <B> that interface, with its type arguments
 */
public record BotType<B>(Class<?> type, Class<?> launcher, Supplier<Set<Class<?>>> messages) {
    @SuppressWarnings("unchecked") // A class that is found by its name has no type arguments to check.
    B cast(Object bot) {
        return (B) type.cast(BotJar.adapt(bot));
    }
}
