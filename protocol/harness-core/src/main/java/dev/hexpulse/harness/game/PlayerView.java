package dev.hexpulse.harness.game;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.Moves;

/**
 * What a bot sees in a game whose rules are a {@link GameState}. The bot answers with one legal move.
 *
 * @param state the bot's own copy, which it may change. It never holds a move that another player has chosen on the
 *     same turn
 * @param player the player that the bot chooses for. On a turn of simultaneous moves this need not be
 *     {@link GameState#playerToMove}
 * @param <S> the game's state
 */
public record PlayerView<S extends GameState<S>>(S state, int player) {
    /**
     * Returns a new list of this player's legal moves.
     *
     * @throws IllegalStateException if the player has no move to choose now
     */
    public Moves legalMoves() {
        S later = state.copy();
        Moves moves = new Moves().fill(later);
        while (later.playerToMove() != player) {
            later.play(moves.get(0));
            if (later.isOver() || !later.hasPendingMoves()) {
                throw new IllegalStateException("player " + player + " has no move to choose on this turn");
            }
            moves.fill(later);
        }
        return moves;
    }
}
