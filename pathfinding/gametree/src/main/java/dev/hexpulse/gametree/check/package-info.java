/**
 * Finds the mistakes in your own {@link dev.hexpulse.gametree.GameState} before a search does. Call it from a test:
 *
 * <pre>{@code
 * static <S extends GameState<S>> void test(S start) {
 *     System.out.println(StateChecker.checkFrom(start)); // throws AssertionError if a rule is broken
 *     System.out.println(Perft.divide(start, 3));        // compare these counts with those of the referee
 * }
 * }</pre>
 */
@NullMarked
package dev.hexpulse.gametree.check;

import org.jspecify.annotations.NullMarked;
