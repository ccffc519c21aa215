/**
 * Turns what a bot wants into legal paths.
 *
 * <pre>{@code
 * World world = new World(Rules.FINALS);
 * world.update(arena);
 * Planner planner = new Planner(world);
 * Intents intents = new Intents(world);
 * intents.send(ant).toNearest(world.food()).orExplore();
 * MoveRequest planned = planner.plan(intents).orders();
 * }</pre>
 */
@NullMarked
package dev.hexpulse.client.intent;

import org.jspecify.annotations.NullMarked;
