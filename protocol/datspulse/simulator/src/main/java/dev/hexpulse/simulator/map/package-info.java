/**
 * Generates the maps on which rounds start.
 *
 * <pre>{@code
 * GameMap map = MapStyle.SCATTERED.generate(7, Rules.FINALS, 42);
 * List<Hex> anthills = map.spots();
 * }</pre>
 */
@NullMarked
package dev.hexpulse.simulator.map;

import org.jspecify.annotations.NullMarked;
