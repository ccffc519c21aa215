package dev.hexpulse.gametree;

import java.util.Arrays;

/** Collects the figures of each move that the searching player can choose. The arrays are in the order of the moves. */
final class RootMoves {
    final int[] moves;
    final long[] visits;
    final double[] values;
    final boolean[] isProven;
    final int player;

    /** Whether the values of the moves that are not chosen are only upper bounds. */
    boolean hasBounds;

    /** A legal move of each player who chooses before this one in a turn of simultaneous moves. */
    final IntSequence earlierMoves = new IntSequence();

    <S extends GameState<S>> RootMoves(S state, int player, Moves spare) {
        this.player = player;
        moves = spare.fill(SearchRoot.stateOf(player, state, earlierMoves, spare))
                .toArray();
        Arrays.sort(moves);
        visits = new long[moves.length];
        values = new double[moves.length];
        isProven = new boolean[moves.length];
        Arrays.fill(values, Double.NaN);
    }

    /** Returns a negative number for a move that is not legal. */
    int indexOf(int move) {
        return Arrays.binarySearch(moves, move);
    }

    /** Ends the search. If the line does not get as far as the chosen move, it is replaced by one that does. */
    MoveResult result(int chosen, IntSequence line, long steps, BudgetMeter meter) {
        int[] expected = line.toArray();
        if (line.size() <= earlierMoves.size()) {
            expected = Arrays.copyOf(earlierMoves.toArray(), earlierMoves.size() + 1);
            expected[earlierMoves.size()] = moves[chosen];
        }
        return new MoveResult(this, chosen, expected, steps, meter.elapsedNanos());
    }
}
