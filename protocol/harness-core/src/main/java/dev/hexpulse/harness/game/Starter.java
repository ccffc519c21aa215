package dev.hexpulse.harness.game;

import java.io.IOException;

/**
 * Sets up matches of a game. It is usually a constructor that takes a {@link Start}, and several threads call it at
 * once.
 *
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
@FunctionalInterface
public interface Starter<V, A> {
    /**
     * Returns a new match that shares no mutable state with any other.
     *
     * @throws IOException if a file that a flag names cannot be used; the command fails with its message
     */
    TurnGame<V, A> start(Start start) throws IOException;
}
