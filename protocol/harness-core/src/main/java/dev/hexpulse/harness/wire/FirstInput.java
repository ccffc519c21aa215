package dev.hexpulse.harness.wire;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.harness.game.PlayerView;
import dev.hexpulse.harness.game.TurnGame;

/**
 * What each seat read first in a recorded round. The command {@code conform} starts your referee from it, as in
 * {@code first -> new Referee(first.view(0))}. The harness implements this interface, and may add methods to it.
 *
 * @param <V> what a seat sees
 */
public interface FirstInput<V> {
    /** Counts the seats of the recorded round, including any that join later. */
    int seats();

    /**
     * Returns all that a seat read before its first answer: what is sent only once, and its first turn. If the seats
     * take turns, a later seat reads this after the first moves have been played.
     *
     * @throws IllegalArgumentException if the seat was never asked
     */
    String text(int seat);

    /**
     * Returns a new view that {@link Notation#readView} makes from {@link #text}.
     *
     * @throws IllegalStateException if the game has only a {@code TextForm}, which cannot read views
     */
    V view(int seat);

    /** Returns the recorded seed, or 0 if there is none. It helps only if you draw the same random numbers from it. */
    long seed();

    /**
     * Returns the referee of {@code Harness.ofState}, started from this state. Use it if one seat's view does not hold
     * the whole state. The referee changes the state, and draws chance from {@link #seed}.
     */
    <S extends GameState<S>> TurnGame<PlayerView<S>, Integer> refereeOf(S state);
}
