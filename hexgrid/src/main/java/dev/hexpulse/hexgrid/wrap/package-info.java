/**
 * Maps that wrap around: cylinders, tori and hexagons.
 *
 * <pre>{@code
 * Wraparound globe = Wraparound.cylinder(OffsetLayout.ODD_R, 10);
 * int steps = globe.distance(Hex.fromOddR(0, 0), Hex.fromOddR(9, 0)); // 1, across the map's edge
 * }</pre>
 */
@NullMarked
package dev.hexpulse.hexgrid.wrap;

import org.jspecify.annotations.NullMarked;
