package dev.hexpulse.gametree;

/** Checks that a search has a move to choose. */
final class SearchRoot {
    private SearchRoot() {}

    /**
     * Returns the state in which this player chooses. It is the given one, unless other players choose earlier in a
     * turn of simultaneous moves; then it is a copy in which they have chosen their first legal move, and those moves
     * are added to a list.
     */
    static <S extends GameState<S>> S stateOf(int player, S state, IntList earlierMoves, Moves spare) {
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
}
