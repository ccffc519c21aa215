package dev.hexpulse.harness.internal.roster;

import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.GameDefinition;
import dev.hexpulse.harness.internal.match.GameSpec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;

/**
 * What the bots of a game must be.
 *
 * @param type the interface that they implement
 * @param referee finds the class that holds the rules
 * @param <B> that interface, with its type arguments
 */
public record BotType<B>(Class<?> type, Supplier<Class<?>> referee) {
    /** Returns it for a game. The referee is looked for only if a bot comes from another jar. */
    public static <B> BotType<B> of(Class<?> type, Supplier<GameDefinition<B>> game) {
        return new BotType<>(type, () -> {
            try {
                return GameSpec.of(game.get()).refereeClass(Flags.DEFAULTS);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    @SuppressWarnings("unchecked") // A class that is found by its name has no type arguments to check.
    B cast(Object bot) {
        return (B) type.cast(BotJar.adapt(bot));
    }
}
