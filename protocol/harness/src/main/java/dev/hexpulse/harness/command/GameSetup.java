package dev.hexpulse.harness.command;

import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.GameDefinition;
import dev.hexpulse.harness.result.TournamentResult;
import java.io.IOException;
import java.util.List;

/**
 * Makes a game's definition from the command line. Use it where flags change more than a {@code Start} can, for example
 * the time limits, or where a flag names a file that should be read only once.
 *
 * @param <B> the interface that the game's bots implement
 */
@FunctionalInterface
public interface GameSetup<B> {
    /**
     * Returns the game for the values of {@link #flags} and {@link #simulateFlags}. It is also called with the
     * defaults, for the help. An {@link IllegalArgumentException} means wrong usage.
     */
    GameDefinition<B> define(Flags values) throws IOException;

    /** Returns the flags of {@code simulate}, {@code tournament} and {@code tune} that this setup reads. */
    default List<Flag<?>> flags() {
        return List.of();
    }

    /** Returns further flags that only {@code simulate} has. */
    default List<Flag<?>> simulateFlags() {
        return List.of();
    }

    /**
     * Returns the arguments that make {@code simulate} play by a tournament's rules, so that its report can show a
     * command for each round.
     *
     * @param rules as {@link TournamentResult#rules} gives them
     * @throws IllegalArgumentException if the values that the user gave contradict those rules
     */
    default List<String> argumentsFor(String rules, Flags values) throws IOException {
        return List.of();
    }
}
