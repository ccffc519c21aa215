/**
 * Search over a game's moves. Write the rules once, as a {@link dev.hexpulse.gametree.GameState}, and any search can
 * play the game.
 *
 * <pre>{@code
 * // Players take 1 to 3 stones in turn, and whoever takes the last one wins.
 * final class Nim implements GameState<Nim> {
 *     int stones;
 *     int player;
 *
 *     Nim(int stones, int player) { this.stones = stones; this.player = player; }
 *     public int playerToMove() { return player; }
 *     public boolean isOver() { return stones == 0; }
 *     public void legalMoves(Moves moves) { for (int n = 1; n <= Math.min(3, stones); n++) moves.add(n); }
 *     public void play(int move) { stones -= move; player = 1 - player; }
 *     public double result(int who) { return who == player ? 0 : 1; }
 *     public Nim copy() { return new Nim(stones, player); }
 * }
 * int take = Mcts.<Nim>create().search(new Nim(10, 0), Budget.steps(10_000)).move();   // 2
 * }</pre>
 *
 * <p>Start with {@link dev.hexpulse.gametree.Mcts}, which fits every game and needs nothing more. With an
 * {@link dev.hexpulse.gametree.Evaluator}, try {@link dev.hexpulse.gametree.AlphaBeta} for a tactical game,
 * {@link dev.hexpulse.gametree.BeamSearch} if the players disturb each other little, and
 * {@link dev.hexpulse.gametree.RollingHorizon} or {@link dev.hexpulse.gametree.Annealing} if a turn has orders for many
 * units.
 */
@NullMarked
package dev.hexpulse.gametree;

import org.jspecify.annotations.NullMarked;
