package dev.hexpulse.gametree;

import java.util.random.RandomGenerator;

/**
 * A position of a game, with the game's rules. Write the six abstract methods, and every {@link Search} can play it.
 * Override the others if your game has more than plain alternating moves, or to make searches faster.
 *
 * <p>A move is any {@code int}; pack its parts into bits if it has several. The same moves from the same state must
 * always give the same state, so random events are {@linkplain #CHANCE moves too}, and never a {@code Random} in the
 * state.
 *
 * @param <S> your class
 */
public interface GameState<S extends GameState<S>> {
    /**
     * What {@link #playerToMove} returns when a random event comes next, such as a roll of dice. {@link #legalMoves}
     * then lists its outcomes, and {@link #play} applies one.
     */
    int CHANCE = -1;

    /**
     * Returns the player who chooses the next move, counted from 0, or {@link #CHANCE}. The same player may move
     * several times in a row, for example once for each unit.
     */
    int playerToMove();

    /** Tells whether the game has ended. Searches then use only the {@link #result} and the {@link #hash}. */
    boolean isOver();

    /**
     * Adds each legal move once to an empty list, in the same order for equal states. There must be at least one while
     * the game is not over, so add a move for passing if a player can be stuck.
     */
    void legalMoves(Moves moves);

    /** Changes this state by a legal move. Searches play no other moves, so it need not check the move. */
    void play(int move);

    /**
     * Returns a player's result once the game is over: 1 for a win, 0.5 for a draw, 0 for a loss, or a value between.
     */
    double result(int player);

    /**
     * Returns an equal state that shares nothing that {@link #play} changes. It may share fixed data, such as the map.
     */
    S copy();

    /** Counts the players; 2 by default. The searches do not need it, but the harness gives each player a seat. */
    default int players() {
        return 2;
    }

    /**
     * Returns how likely an outcome of {@link #CHANCE} is, as a weight above 0. The weights need not add up to 1. By
     * default all outcomes are equally likely. Leave an impossible outcome out of {@link #legalMoves}.
     */
    default double chanceWeight(int outcome) {
        return 1;
    }

    /**
     * Tells whether a turn of simultaneous moves has begun and is not complete. In such a turn the players are asked
     * one after another. {@link #play} only stores each move, and applies them all when the last player has chosen.
     * Between the first move and the last, this method returns true, and searches then keep the stored moves secret
     * from the player to move. Who moves next, and that player's legal moves, must not depend on the stored moves.
     */
    default boolean hasPendingMoves() {
        return false;
    }

    /**
     * Overwrites a spare state with a copy of this one, and returns it. With this method, a warm search allocates no
     * states. The spare is an earlier copy of any state of the same class, perhaps from another round with another map,
     * so overwrite every field. By default it ignores the spare and calls {@link #copy}.
     */
    default S copyInto(S spare) {
        return copy();
    }

    /**
     * Takes back the latest move that has not been taken back. If you override it, {@link AlphaBeta} uses it in place
     * of copies, which is faster for a large state.
     *
     * @throws UnsupportedOperationException by default
     */
    default void undo(int move) {
        throw new UnsupportedOperationException("this game has no undo");
    }

    /**
     * Returns a 64-bit hash of everything that the rest of the game depends on, including the player to move. Searches
     * treat two states with the same hash as equal: {@link AlphaBeta} looks them up in its transposition table,
     * {@link BeamSearch} drops duplicates, and {@link Mcts} finds its tree again on the next turn. The default, 0,
     * means that this state has no hash.
     */
    default long hash() {
        return 0;
    }

    /**
     * Returns a random legal move of the player to move. Override it if you can draw one without listing them all,
     * since playouts spend most of their time here. It is never called for {@link #CHANCE}.
     *
     * @param spare a list that the method may overwrite
     */
    default int randomMove(RandomGenerator random, Moves spare) {
        return spare.fill(this).get(random.nextInt(spare.size()));
    }

    /**
     * Tells whether {@link #legalMoves} lists a move, which may be any move that was legal in another state of this
     * round. {@link RollingHorizon} and {@link AlphaBeta} ask this very often, so override it if you need not list them
     * all. It is never called for {@link #CHANCE}.
     *
     * @param spare a list that the method may overwrite
     */
    default boolean isLegal(int move, Moves spare) {
        return spare.fill(this).indexOf(move) >= 0;
    }

    /**
     * Returns a move as people read it, such as {@code "c4"}, for the viewer and for messages. It is called on the
     * state in which the move is legal. By default it is the number.
     */
    default String moveName(int move) {
        return Integer.toString(move);
    }
}
