package dev.hexpulse.gametree.check;

import dev.hexpulse.gametree.GameState;
import dev.hexpulse.gametree.Moves;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Counts the sequences of legal moves from a state, as "perft" does in chess programming. Compare the counts with
 * published ones, or with those of a slow and simple version of your rules, to test {@link GameState#legalMoves} and
 * {@link GameState#play}. An outcome of chance counts as a move.
 *
 * <p>The time is O(b^depth) for b moves in each state. Only {@link GameState#copy} is used to go back, so a mistake in
 * an optional method cannot change a count. The given state is not changed. A negative depth throws
 * {@link IllegalArgumentException}.
 */
public final class Perft {
    private Perft() {}

    /**
     * Counts the sequences of exactly {@code depth} moves, which is 1 for depth 0. As in chess, a game that ends
     * earlier is not counted.
     */
    public static <S extends GameState<S>> long count(S state, int depth) {
        requireDepth(0, depth);
        return count(state, depth, false, new Moves());
    }

    /** Counts the different games that end within {@code depth} moves: 255,168 for tic-tac-toe and depth 9. */
    public static <S extends GameState<S>> long countGames(S state, int depth) {
        requireDepth(0, depth);
        return count(state, depth, true, new Moves());
    }

    /**
     * Splits {@link #count} by the first move, in the order of the legal moves. If a total is wrong, play the move
     * whose count is wrong and divide again, until you reach the mistake. The map is empty if the game is over.
     *
     * @param depth at least 1, since it includes the first move
     */
    public static <S extends GameState<S>> Map<Integer, Long> divide(S state, int depth) {
        requireDepth(1, depth);
        Map<Integer, Long> counts = new LinkedHashMap<>();
        if (!state.isOver()) {
            Moves spare = new Moves();
            for (int move : spare.fill(state).toArray()) {
                counts.merge(move, count(after(state, move), depth - 1, false, spare), Long::sum);
            }
        }
        return Collections.unmodifiableMap(counts);
    }

    private static <S extends GameState<S>> long count(S state, int depth, boolean games, Moves spare) {
        boolean over = state.isOver();
        if (over || depth == 0) {
            return (games ? over : depth == 0) ? 1 : 0;
        }
        spare.fill(state);
        if (depth == 1 && !games) {
            return spare.size();
        }
        long total = 0;
        for (int move : spare.toArray()) {
            total += count(after(state, move), depth - 1, games, spare);
        }
        return total;
    }

    private static <S extends GameState<S>> S after(S state, int move) {
        S next = state.copy();
        next.play(move);
        return next;
    }

    private static void requireDepth(int min, int depth) {
        if (depth < min) {
            throw new IllegalArgumentException("depth must be at least " + min + ", but is " + depth);
        }
    }
}
