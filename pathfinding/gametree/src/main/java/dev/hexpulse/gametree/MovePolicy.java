package dev.hexpulse.gametree;

import java.util.random.RandomGenerator;

/**
 * Chooses a move quickly, without a search: for the playouts of {@link Mcts}, or for the opponents in
 * {@link BeamSearch} and {@link RollingHorizon}. {@code GameState::randomMove} is one.
 *
 * @param <S> the game's state
 */
@FunctionalInterface
public interface MovePolicy<S> {
    /**
     * Returns a legal move of the player to move, and leaves the state unchanged. The game is not over, and it is not
     * the turn of {@link GameState#CHANCE}.
     *
     * @param random the only source of random numbers that keeps a search repeatable
     * @param spare a list that the method may overwrite, as with {@link Moves#fill}
     */
    int move(S state, RandomGenerator random, Moves spare);
}
