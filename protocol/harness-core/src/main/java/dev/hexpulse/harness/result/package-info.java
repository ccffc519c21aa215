/**
 * The results of rounds, tournaments and tuning, as values. Only the harness implements these interfaces, and they may
 * gain methods. The package {@code dev.hexpulse.harness.run} produces them.
 *
 * <pre>{@code
 * TournamentResult result = TournamentRunner.read(List.of(Path.of("today.jsonl")));
 * Optional<String> better = result.comparison("new", "old").better();
 * ConfidenceInterval score = result.bot("new").mean(TeamOutcome::score);
 * }</pre>
 */
@NullMarked
package dev.hexpulse.harness.result;

import org.jspecify.annotations.NullMarked;
