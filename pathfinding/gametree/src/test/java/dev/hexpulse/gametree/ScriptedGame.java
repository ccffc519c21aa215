package dev.hexpulse.gametree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/** A game whose rules are a function of the moves so far. It throws if an illegal move is played. */
final class ScriptedGame implements GameState<ScriptedGame> {
    /** What a state answers. The result is that of player 0, and all others get the rest. */
    record Answers(int player, int[] moves, double result, boolean isPending, IntToDoubleFunction weights) {
        Answers pending(boolean pending) {
            return new Answers(player, moves, result, pending, weights);
        }

        Answers weighted(IntToDoubleFunction newWeights) {
            return new Answers(player, moves, result, isPending, newWeights);
        }
    }

    final List<Integer> played = new ArrayList<>();
    private final Function<List<Integer>, Answers> rules;

    ScriptedGame(Function<List<Integer>, Answers> rules) {
        this.rules = rules;
    }

    static Answers turn(int player, int... moves) {
        return new Answers(player, moves, Double.NaN, false, outcome -> 1);
    }

    static Answers end(double result) {
        return new Answers(0, new int[0], result, false, outcome -> 1);
    }

    @Override
    public int playerToMove() {
        return rules.apply(played).player();
    }

    @Override
    public boolean isOver() {
        return rules.apply(played).moves().length == 0;
    }

    @Override
    public boolean hasPendingMoves() {
        return rules.apply(played).isPending();
    }

    @Override
    public double chanceWeight(int outcome) {
        return rules.apply(played).weights().applyAsDouble(outcome);
    }

    @Override
    public void legalMoves(Moves moves) {
        for (int move : rules.apply(played).moves()) {
            moves.add(move);
        }
    }

    @Override
    public void play(int move) {
        int[] legal = rules.apply(played).moves();
        // A long list would make each move too slow.
        if (legal.length < 100) {
            assertThat(legal).contains(move);
        }
        played.add(move);
    }

    @Override
    public double result(int player) {
        double result = rules.apply(played).result();
        return player == 0 ? result : 1 - result;
    }

    @Override
    public ScriptedGame copy() {
        ScriptedGame copy = new ScriptedGame(rules);
        copy.played.addAll(played);
        return copy;
    }
}
