package dev.hexpulse.gametree;

/**
 * Chooses a move by looking ahead. A search never changes the state that it is given, and returns a legal move even
 * with an empty budget. With {@link Budget#steps}, the same seed and the same calls give the same results on every
 * machine.
 *
 * <p>Keep one instance for a whole round: it reuses its memory, and some searches reuse what they found on the turn
 * before. It is not thread-safe. Its {@code with} methods return a new search, which has found nothing yet.
 *
 * @param <S> the game's state
 */
@FunctionalInterface
public interface Search<S extends GameState<S>> {
    /**
     * Chooses a move for a player. That is the player to move or, at the start of a turn of simultaneous moves, any
     * player who takes part in it.
     *
     * @throws IllegalArgumentException if the game is over, if that player has no move to choose now, or if this search
     *     does not fit the game; the message then names one that does
     * @throws IllegalStateException if the game breaks a rule of {@link GameState}
     */
    MoveResult search(S state, int player, Budget budget);

    /** Chooses a move for the player to move. It throws what {@link #search(GameState, int, Budget)} throws. */
    default MoveResult search(S state, Budget budget) {
        return search(state, state.isOver() ? 0 : state.playerToMove(), budget);
    }
}
