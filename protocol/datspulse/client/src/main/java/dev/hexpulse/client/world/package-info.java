/**
 * What a team knows of its round, built up from its arena replies.
 *
 * <pre>{@code
 * World world = new World(Rules.FINALS);
 * world.update(arena);
 * List<Food> worthFetching = world.food();
 * }</pre>
 */
@NullMarked
package dev.hexpulse.client.world;

import org.jspecify.annotations.NullMarked;
