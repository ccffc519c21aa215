package dev.hexpulse.harness.game;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.Moves;
import java.util.LinkedHashMap;
import java.util.Map;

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
        return new Moves().fill(stateAtOwnMove());
    }

    /**
     * Returns a new map of this player's legal moves by their {@link GameState#moveName}, in the order of
     * {@link #legalMoves}. A text protocol can list its keys in the input, and look an answer up in it. If moves share
     * a name, the first one has it.
     *
     * @throws IllegalStateException if the player has no move to choose now
     */
    public Map<String, Integer> legalMovesByName() {
        S later = stateAtOwnMove();
        Moves moves = new Moves().fill(later);
        Map<String, Integer> named = new LinkedHashMap<>();
        for (int index = 0; index < moves.size(); index++) {
            named.putIfAbsent(later.moveName(moves.get(index)), moves.get(index));
        }
        return named;
    }

    /** Returns a copy in which the players before this one have chosen their first legal moves. */
    private S stateAtOwnMove() {
        S later = state.copy();
        Moves moves = new Moves();
        while (later.playerToMove() != player) {
            later.play(moves.fill(later).get(0));
            if (later.isOver() || !later.hasPendingMoves()) {
                throw new IllegalStateException("player " + player + " has no move to choose on this turn");
            }
        }
        return later;
    }
}
