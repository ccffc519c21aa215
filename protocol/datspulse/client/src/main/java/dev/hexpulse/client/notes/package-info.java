/**
 * Lets a bot draw on the map in the viewer.
 *
 * <pre>{@code
 * Bot bot = turn -> {
 *     Layer danger = turn.draw("danger");
 *     turn.world().enemies().forEach(enemy -> danger.mark(enemy.position(), "red"));
 * };
 * }</pre>
 */
@NullMarked
package dev.hexpulse.client.notes;

import org.jspecify.annotations.NullMarked;
