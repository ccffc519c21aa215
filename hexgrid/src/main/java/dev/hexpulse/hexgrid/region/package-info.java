/**
 * Flood fill and connected regions of hexes.
 *
 * <pre>{@code
 * Set<Hex> land = Set.of(new Hex(0, 0), new Hex(1, 0), new Hex(5, 5));
 * List<HexSet> islands = Regions.connected(land);
 * HexSet home = Regions.floodFill(Hex.ORIGIN, land::contains);
 * }</pre>
 */
@NullMarked
package dev.hexpulse.hexgrid.region;

import org.jspecify.annotations.NullMarked;
