package dev.hexpulse.harness.game;

import dev.hexpulse.gametree.GameState;
import java.io.IOException;

/**
 * Makes the first state of a round, as {@code start -> new MyGame(start.random())} does. Several threads call it at
 * once.
 *
 * @param <S> the game's state
 */
@FunctionalInterface
public interface StateStarter<S extends GameState<S>> {
    /**
     * Returns a new state. If the game can have different numbers of players, take the number from {@link Start#teams}.
     *
     * @throws IOException if a file that a flag names cannot be used; the command fails with its message
     */
    S start(Start start) throws IOException;
}
