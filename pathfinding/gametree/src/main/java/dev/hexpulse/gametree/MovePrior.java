package dev.hexpulse.gametree;

/**
 * Says how promising a move looks before it has been searched, for {@link Mcts#withPriors}.
 *
 * @param <S> the game's state
 */
@FunctionalInterface
public interface MovePrior<S> {
    /** Returns a weight of 0 or more for a legal move. Only its share of the sum over all legal moves matters. */
    double weight(S state, int move);
}
