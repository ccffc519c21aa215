package dev.hexpulse.harness.game;

import java.util.function.Supplier;

/**
 * Lets the bots of a game implement an interface of that game, in place of {@link Strategy}. Several threads call it at
 * once.
 *
 * @param <B> that interface
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
@FunctionalInterface
public interface BotAdapter<B, V, A> {
    /**
     * Returns what plays one seat of a round.
     *
     * @param bots makes a new instance of the user's bot. Give this very object to a {@code BotInvoker}, so that a
     *     tournament notices a bot that is stuck in endless loops
     */
    SelfTimedBot<V, A> seat(TurnGame<V, A> round, int seat, Supplier<? extends B> bots);
}
