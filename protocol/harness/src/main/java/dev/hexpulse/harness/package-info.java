/**
 * One line in {@code main} gives a {@link dev.hexpulse.harness.game.TurnGame} its commands.
 *
 * <pre>{@code
 * class Race implements TurnGame<Long, Boolean> {
 *     private final long[] laps = new long[2];
 *     private int turn;
 *
 *     public int seats() { return 2; }
 *     public boolean isOver() { return turn == 10; }
 *     public Long view(int seat) { return laps[seat]; }
 *     public long score(int team) { return laps[team]; }
 *
 *     public void step(Actions<Boolean> runs) {
 *         Arrays.setAll(laps, seat -> laps[seat] + (runs.get(seat).orElse(false) ? 1 : 0));
 *         turn++;
 *     }
 * }
 * Harness.<Long, Boolean>of("race", start -> new Race())
 *         .bot("hare", () -> laps -> laps < 5)
 *         .bot("tortoise", () -> laps -> true)
 *         .launch(args);
 * }</pre>
 */
@NullMarked
package dev.hexpulse.harness;

import org.jspecify.annotations.NullMarked;
