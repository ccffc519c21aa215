package dev.hexpulse.gametree;

/**
 * Estimates how good a state is, where a search cannot look to the end of the game. It must not change the state, and
 * must also accept a state that is over.
 *
 * @param <S> the game's state
 */
@FunctionalInterface
public interface Evaluator<S> {
    /** Returns a number on any scale, but not NaN. More is better for that player, whoever is to move. */
    double value(S state, int player);

    /**
     * Maps an evaluator whose 0 means an even game to the range from 0 to 1, as {@link Mcts#withCutoff} needs it.
     *
     * @param lead the value, above 0, at which a player wins about three games in four
     */
    default Evaluator<S> toWinRate(double lead) {
        if (!(lead > 0)) {
            throw new IllegalArgumentException("the lead must be above 0, but is " + lead);
        }
        return (state, player) -> {
            double value = value(state, player);
            return 0.5 + Math.copySign(0.5 - 0.5 * lead / (Math.abs(value) + lead), value);
        };
    }
}
