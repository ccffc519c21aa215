/**
 * What a player knows under fog of war. Each turn, tell a memory which cells are in sight and what is on them.
 *
 * <pre>{@code
 * MapMemory<Hex, String> terrain = MapMemory.ofHexes(ground -> !ground.equals("rock"));
 * ThingMemory<Hex, Integer> gold = ThingMemory.ofHexes();
 *
 * List<Hex> inSight = Hex.ORIGIN.disc(1);
 * terrain.update(1, inSight, Map.of(Hex.ORIGIN, "grass", new Hex(1, 0), "grass"));
 * gold.update(1, inSight, Map.of(new Hex(1, 0), 50));
 * Set<Hex> worthALook = terrain.frontier();
 * }</pre>
 *
 * <p>The time of an update depends on how much is in sight, not on how much is remembered. Collections that a memory
 * returns are unmodifiable live views, in an order that is the same on every run. Memories are not thread-safe.
 *
 * <p><img src="{@docRoot}/images/memory.svg" alt="Visible, remembered and frontier hexes">
 */
@NullMarked
package dev.hexpulse.hexgrid.memory;

import org.jspecify.annotations.NullMarked;
