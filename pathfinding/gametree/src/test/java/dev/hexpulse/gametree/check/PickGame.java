package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.Moves;
import java.util.stream.IntStream;

/** One player picks 4 of 7 numbers. Subclasses add what a test needs. */
abstract class PickGame<S extends PickGame<S>> implements GameState<S> {
    long picked;

    abstract S blank();

    @Override
    public int playerToMove() {
        return 0;
    }

    @Override
    public boolean isOver() {
        return Long.bitCount(picked) == 4;
    }

    @Override
    public void legalMoves(Moves moves) {
        IntStream.range(0, 7).filter(number -> (picked >> number & 1) == 0).forEach(moves::add);
    }

    @Override
    public void play(int move) {
        picked |= 1L << move;
    }

    @Override
    public double result(int player) {
        if (player != 0) {
            throw new IllegalArgumentException("there is only one player");
        }
        return picked & 1;
    }

    @Override
    public S copy() {
        S copy = blank();
        copy.picked = picked;
        return copy;
    }
}
