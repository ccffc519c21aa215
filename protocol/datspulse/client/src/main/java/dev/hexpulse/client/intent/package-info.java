/**
 * Converts the intents of a bot to legal paths. A bot gives an {@link dev.hexpulse.client.intent.Intent} for each ant,
 * and can read the result in the {@link dev.hexpulse.client.intent.Plan}.
 *
 * <pre>{@code
 * turn.send(ant).toNearest(turn.world().food()).orExplore();
 * turn.lastPlan().ants().forEach(System.err::println);
 * }</pre>
 */
@NullMarked
package dev.hexpulse.client.intent;

import org.jspecify.annotations.NullMarked;
