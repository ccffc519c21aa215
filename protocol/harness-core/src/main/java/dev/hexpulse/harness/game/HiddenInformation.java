package dev.hexpulse.harness.game;

import dev.hexpulse.gametree.GameState;
import java.util.random.RandomGenerator;

/**
 * Implement this on a {@link GameState} if players do not know all of it. The referee then shows each bot only a guess
 * at the state, and the ready bot {@link SearchBot#mcts mcts} makes a new guess for each playout.
 */
public interface HiddenInformation {
    /**
     * Overwrites all that a player cannot know with a random guess that fits what the player does know. The guess must
     * not depend on the true values. It is called only on copies. The player to move, and this player's legal moves,
     * must stay the same.
     *
     * @param random the only source of random numbers that keeps a round repeatable
     */
    void guessHiddenPart(int player, RandomGenerator random);
}
