package dev.hexpulse.gametree;

/** Finds out who moves at the start of a search. */
final class SearchRoot {
    private static final int LINES_TO_FIND_OPPONENT = 8;
    private static final int MOVES_TO_FIND_OPPONENT = 100;

    private SearchRoot() {}

    /**
     * Returns the state in which this player chooses. It is the given one, unless other players choose earlier in a
     * turn of simultaneous moves; then it is a copy in which they have chosen their first legal move, and those moves
     * are added to a list.
     */
    static <S extends GameState<S>> S stateOf(int player, S state, IntSequence earlierMoves, Moves spare) {
        if (state.isOver() || state.playerToMove() < 0) {
            throw new IllegalArgumentException(
                    "there is no move to choose, since " + (state.isOver() ? "the game is over" : "chance moves next"));
        }
        S later = state;
        while (later.playerToMove() != player) {
            int move = spare.fill(later).get(0);
            earlierMoves.add(move);
            later = later.copy();
            later.play(move);
            if (later.isOver() || !later.hasPendingMoves()) {
                throw new IllegalArgumentException("player " + player + " has no move to choose on this turn");
            }
        }
        return later;
    }

    /**
     * Plays a few lines, and returns the first other player who gets to move, or else the player to move. It cannot ask
     * {@link GameState#players}, which a game for one player need not override.
     */
    static <S extends GameState<S>> int findOpponent(S state, BudgetMeter meter, Moves moves) {
        int me = state.playerToMove();
        for (int line = 0; line < LINES_TO_FIND_OPPONENT; line++) {
            S later = state.copy();
            for (int ply = 0; ply < MOVES_TO_FIND_OPPONENT && !later.isOver() && !meter.isOutOfTime(); ply++) {
                if (later.playerToMove() >= 0 && later.playerToMove() != me) {
                    return later.playerToMove();
                }
                later.play(moves.fill(later).get(line % moves.size()));
            }
        }
        return me;
    }
}
