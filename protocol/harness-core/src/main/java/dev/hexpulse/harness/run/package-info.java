/**
 * Plays any game from Java: one round, a tournament, or a search for a bot's best settings. The commands of
 * {@code Harness} call these classes. This is a whole test that a new bot beats the old one:
 *
 * <pre>{@code
 * record Bids(GameDefinition<Strategy<Integer, Integer>> game) {
 *     void newBeatsOld() throws Exception {
 *         TournamentResult result = Competition.of(game)
 *                 .bot("new", () -> turn -> 3)
 *                 .bot("old", () -> turn -> 2)
 *                 .tournament().seeds(1, 50).play();
 *         assert result.comparison("new", "old").better().equals(Optional.of("new"));
 *     }
 * }
 * }</pre>
 */
@NullMarked
package dev.hexpulse.harness.run;

import org.jspecify.annotations.NullMarked;
