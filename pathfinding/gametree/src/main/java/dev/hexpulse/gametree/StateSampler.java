package dev.hexpulse.gametree;

import java.util.random.RandomGenerator;

/**
 * Guesses the hidden part of a state, for {@link Mcts#withSampler}. In a game with fog, put each enemy on one of the
 * cells that it may have reached since it was last seen; hexgrid's {@code UnitMemory} knows these.
 *
 * @param <S> the game's state
 */
@FunctionalInterface
public interface StateSampler<S> {
    /**
     * Overwrites all that a player cannot know with a random guess that fits what the player does know. The state is a
     * copy of the one that is searched. The player's legal moves in it must stay the same.
     */
    void guessHiddenPart(S state, int player, RandomGenerator random);
}
