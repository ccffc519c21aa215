/**
 * Converts between hexes and screen pixels. This is the only geometry that uses floating point.
 *
 * <pre>{@code
 * PixelLayout layout = PixelLayout.pointy(24).withOrigin(new Point(400, 300));
 * List<Point> polygon = layout.corners(new Hex(2, -1));
 * Hex clicked = layout.hexAt(new Point(431.5, 260));
 * }</pre>
 */
@NullMarked
package dev.hexpulse.hexgrid.pixel;

import org.jspecify.annotations.NullMarked;
