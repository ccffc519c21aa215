package dev.hexpulse.harness.command;

import java.io.IOException;

/**
 * The work of a game's own command.
 *
 * @param <B> the interface that the game's bots implement
 */
@FunctionalInterface
public interface GameCommand<B> {
    /**
     * Returns the exit status. An {@link IOException} is printed as one line and gives the status 1. An
     * {@link IllegalArgumentException} is printed as one line and gives the status 2.
     */
    int run(CommandContext<B> context) throws Exception;
}
