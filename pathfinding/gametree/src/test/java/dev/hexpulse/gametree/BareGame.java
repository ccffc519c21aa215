package dev.hexpulse.gametree;

/** Hides all optional methods of a game that only make searches faster. */
record BareGame<S extends GameState<S>>(S game) implements GameState<BareGame<S>> {
    @Override
    public int playerToMove() {
        return game.playerToMove();
    }

    @Override
    public boolean isOver() {
        return game.isOver();
    }

    @Override
    public void legalMoves(Moves moves) {
        game.legalMoves(moves);
    }

    @Override
    public double chanceWeight(int outcome) {
        return game.chanceWeight(outcome);
    }

    @Override
    public void play(int move) {
        game.play(move);
    }

    @Override
    public double result(int player) {
        return game.result(player);
    }

    @Override
    public BareGame<S> copy() {
        return new BareGame<>(game.copy());
    }
}
