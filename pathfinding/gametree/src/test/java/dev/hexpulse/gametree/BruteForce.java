package dev.hexpulse.gametree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The plain twin of all searches: it plays every line. */
final class BruteForce {
    private BruteForce() {}

    static <S extends GameState<S>> S after(S state, int move) {
        S next = state.copy();
        next.play(move);
        return next;
    }

    static <S extends GameState<S>> S after(S state, List<Integer> line) {
        S next = state.copy();
        for (int move : line) {
            assertThat(moves(next)).contains(move);
            next.play(move);
        }
        return next;
    }

    static int[] moves(GameState<?> state) {
        return new Moves().fill(state).toArray();
    }

    /** Returns a player's expected result if all others play against that player. */
    static <S extends GameState<S>> double paranoid(S state, int player) {
        return paranoid(state, player, Integer.MAX_VALUE, (end, who) -> end.result(who));
    }

    static <S extends GameState<S>> double paranoid(S state, int player, int depth, Evaluator<S> leaves) {
        if (state.isOver() || depth == 0) {
            return leaves.value(state, player);
        }
        int[] moves = moves(state);
        double[] values = Arrays.stream(moves)
                .mapToDouble(move -> paranoid(after(state, move), player, depth - 1, leaves))
                .toArray();
        if (state.playerToMove() == GameState.CHANCE) {
            return IntStream.range(0, moves.length)
                            .mapToDouble(index -> values[index] * state.chanceWeight(moves[index]))
                            .sum()
                    / Arrays.stream(moves).mapToDouble(state::chanceWeight).sum();
        }
        var range = Arrays.stream(values).summaryStatistics();
        return state.playerToMove() == player ? range.getMax() : range.getMin();
    }

    /** Returns the end of a game without chance, in which each player wants their own best result. */
    static <S extends GameState<S>> S selfishEnd(S state) {
        return state.isOver()
                ? state
                : Arrays.stream(moves(state))
                        .mapToObj(move -> selfishEnd(after(state, move)))
                        .max(Comparator.comparingDouble(end -> end.result(state.playerToMove())))
                        .orElseThrow();
    }

    /** Returns a player's best result if all others always play their first move. */
    static <S extends GameState<S>> double againstFirstMoves(S state, int player) {
        if (state.isOver()) {
            return state.result(player);
        }
        return Arrays.stream(moves(state))
                .limit(state.playerToMove() == player ? Integer.MAX_VALUE : 1)
                .mapToDouble(move -> againstFirstMoves(after(state, move), player))
                .max()
                .orElseThrow();
    }
}
