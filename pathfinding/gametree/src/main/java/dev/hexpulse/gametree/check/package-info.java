/**
 * Finds the mistakes in your own {@link dev.hexpulse.gametree.GameState} before a search does. Call it from a test:
 *
 * <pre>{@code
 * class Nim implements GameState<Nim> {
 *     int stones = 10;
 *     int player;
 *     public int playerToMove() { return player; }
 *     public boolean isOver() { return stones == 0; }
 *     public void legalMoves(Moves moves) { for (int n = 1; n <= Math.min(3, stones); n++) moves.add(n); }
 *     public void play(int move) { stones -= move; player = 1 - player; }
 *     public double result(int who) { return who == player ? 0 : 1; }
 *     public Nim copy() { Nim copy = new Nim(); copy.stones = stones; copy.player = player; return copy; }
 * }
 * System.out.println(StateChecker.check(seed -> new Nim())); // throws AssertionError if a rule is broken
 * System.out.println(Perft.divide(new Nim(), 3));            // {1=9, 2=9, 3=9}
 * }</pre>
 */
@NullMarked
package dev.hexpulse.gametree.check;

import org.jspecify.annotations.NullMarked;
