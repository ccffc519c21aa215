/**
 * What a game and its bots must be, so that the harness can run matches and tournaments of it.
 *
 * <pre>{@code
 * // Each of two players says a number, ten times. The higher one scores, unless it is more than 2 higher.
 * final class Bidding implements TurnGame<Integer, Integer> {
 *     private final long[] points = new long[2];
 *     private int turn;
 *
 *     public int seats() { return 2; }
 *     public boolean isOver() { return turn == 10; }
 *     public Integer view(int seat) { return turn; }
 *     public long score(int team) { return points[team]; }
 *
 *     public void step(Actions<Integer> bids) {
 *         int lead = bids.get(0).orElse(0) - bids.get(1).orElse(0);
 *         points[(lead > 0) == (Math.abs(lead) <= 2) ? 0 : 1] += lead == 0 ? 0 : 1;
 *         turn++;
 *     }
 * }
 * new Bidding().step(Actions.of(3, 5));
 * }</pre>
 */
@NullMarked
package dev.hexpulse.harness.game;

import org.jspecify.annotations.NullMarked;
