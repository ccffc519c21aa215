/**
 * The API for writing a DatsPulse bot. Start at {@link dev.hexpulse.client.Bot}.
 *
 * <pre>{@code
 * Bot bot = turn -> {
 *     for (Ant ant : turn.ants()) {
 *         if (ant.isLoaded()) {
 *             turn.send(ant).home();
 *         } else {
 *             turn.send(ant).toNearest(turn.world().food()).orExplore();
 *         }
 *     }
 * };
 * MoveRequest orders = new Player(() -> bot, Rules.FINALS).play(arena);
 * }</pre>
 */
@NullMarked
package dev.hexpulse.client;

import org.jspecify.annotations.NullMarked;
