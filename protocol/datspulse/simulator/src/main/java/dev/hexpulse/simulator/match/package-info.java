/**
 * Whole rounds between bots, in this process.
 *
 * <pre>{@code
 * MatchResult result = Match.builder().team("idle", () -> turn -> {}).seed(7).build().play();
 * int score = result.teams().get(0).score();
 * }</pre>
 */
@NullMarked
package dev.hexpulse.simulator.match;

import org.jspecify.annotations.NullMarked;
