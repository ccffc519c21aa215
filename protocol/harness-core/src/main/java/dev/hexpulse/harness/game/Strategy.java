package dev.hexpulse.harness.game;

import dev.hexpulse.harness.picture.Canvas;
import dev.hexpulse.harness.picture.Picture;

/**
 * A bot for a {@link TurnGame}. One instance plays one seat for one match, so its fields can hold whatever it wants to
 * remember. Static fields outlive a match, and parallel matches share them.
 *
 * @param <V> what it sees
 * @param <A> what it answers
 */
@FunctionalInterface
public interface Strategy<V, A> {
    /**
     * Answers one turn. If it throws or runs out of time, the seat has no action on that turn and the match goes on.
     */
    A act(V view);

    /**
     * Answers one turn, knowing the bot's seed and its time left. The harness calls this method, which by default calls
     * {@link #act}. To write only this one, implement {@link BudgetedStrategy}. A bot that passes its turns on to
     * another bot should pass on the context too.
     */
    default A actWith(V view, TurnContext turn) {
        return act(view);
    }

    /**
     * Draws the bot's reasoning on {@linkplain Picture#layer layers} over the game's picture. Anything else that it
     * draws is ignored. It is called after each {@link #act} and counts towards the same time limit, but only when a
     * replay is written or the viewer is on.
     */
    default void draw(Canvas canvas) {}
}
