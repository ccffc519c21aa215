package dev.hexpulse.gametree;

import java.util.Objects;
import java.util.stream.IntStream;

/** All players choose one of three moves at the same time, on each of a few turns. */
final class MatrixGame implements GameState<MatrixGame> {
    /** Gives a player's result from all moves, as the digits of a number in base 3. The first move is the highest. */
    interface Payoff {
        double of(int moves, int player);
    }

    private final int players;
    private final int turns;
    private final Payoff payoff;
    private int moves;
    private int count;

    MatrixGame(int players, int turns, Payoff payoff) {
        this.players = players;
        this.turns = turns;
        this.payoff = payoff;
    }

    /** One turn of two players, with the first player's results; the second gets the rest. */
    static MatrixGame of(double... rows) {
        return new MatrixGame(2, 1, (moves, player) -> player == 0 ? rows[moves] : 1 - rows[moves]);
    }

    @Override
    public int playerToMove() {
        return count % players;
    }

    @Override
    public boolean hasPendingMoves() {
        return count % players != 0;
    }

    @Override
    public boolean isOver() {
        return count == players * turns;
    }

    /** Each player has other numbers, so that a mix-up of players shows. */
    @Override
    public void legalMoves(Moves moves) {
        IntStream.range(0, 3).forEach(choice -> moves.add(10 * playerToMove() + choice));
    }

    @Override
    public void play(int move) {
        moves = 3 * moves + Objects.checkIndex(move - 10 * playerToMove(), 3);
        count++;
    }

    @Override
    public double result(int player) {
        return payoff.of(moves, player);
    }

    @Override
    public long hash() {
        return 100L * moves + count + 1;
    }

    @Override
    public MatrixGame copy() {
        MatrixGame copy = new MatrixGame(players, turns, payoff);
        copy.moves = moves;
        copy.count = count;
        return copy;
    }
}
