/**
 * The results of rounds, tournaments and tuning, as values. Only the harness implements these interfaces, and they may
 * gain methods. The package {@code dev.hexpulse.harness.run} produces them.
 *
 * <pre>{@code
 * Predicate<TournamentResult> newIsBetter =
 *         result -> result.comparison("new", "old").better().equals(Optional.of("new"));
 * }</pre>
 */
@NullMarked
package dev.hexpulse.harness.result;

import org.jspecify.annotations.NullMarked;
