/**
 * The referee of DatsPulse, as a library.
 *
 * <pre>{@code
 * Game game = Game.resume(arena, Rules.FINALS, 1);
 * List<String> errors = game.submit(0, orders);
 * game.step();
 * Arena next = game.arena(0);
 * }</pre>
 */
@NullMarked
package dev.hexpulse.simulator;

import org.jspecify.annotations.NullMarked;
