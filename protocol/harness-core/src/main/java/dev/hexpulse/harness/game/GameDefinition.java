package dev.hexpulse.harness.game;

/**
 * All that the harness knows of a game: how a round starts, its teams, maps, time limits and protocols.
 * {@code GameBuilder} makes one, and a {@code Competition} plays it. It is immutable, and not for implementing.
 *
 * @param <B> the interface that its bots implement, usually a {@link Strategy}
 */
public interface GameDefinition<B> {
    /** Returns the game's name in messages, results files and films. */
    String name();

    /** Returns {@code Strategy.class}, or the game's own interface for bots. */
    Class<? super B> botType();
}
