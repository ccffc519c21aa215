package dev.hexpulse.gametree;

/** Checks that a search has a move to choose. */
final class SearchRoot {
    private SearchRoot() {}

    /**
     * Returns the state in which this player chooses. It is the given one, unless other players choose earlier in a
     * turn of simultaneous moves; then it is a copy in which they have chosen their first legal move.
     */
    static <S extends GameState<S>> S stateOf(int player, S state) {
        if (state.isOver()) {
            throw new IllegalArgumentException("the game is over, so there is no move to choose");
        }
        if (state.playerToMove() < 0) {
            throw new IllegalArgumentException("chance moves next; play its outcome before you search");
        }
        S later = state;
        while (later.playerToMove() != player) {
            later = later.copy();
            later.play(new Moves().fill(later).get(0));
            if (later.isOver() || !later.hasPendingMoves()) {
                throw new IllegalArgumentException("player " + player + " has no move to choose on this turn");
            }
        }
        return later;
    }
}
