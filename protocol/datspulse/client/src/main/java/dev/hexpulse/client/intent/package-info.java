/**
 * Turns what a bot wants into legal paths. A bot states an {@link dev.hexpulse.client.intent.Intent} for each ant, and
 * reads in the {@link dev.hexpulse.client.intent.Plan} what came of it.
 *
 * <pre>{@code
 * turn.send(ant).toNearest(turn.world().food()).orExplore();
 * turn.lastPlan().ants().forEach(System.err::println);
 * }</pre>
 */
@NullMarked
package dev.hexpulse.client.intent;

import org.jspecify.annotations.NullMarked;
