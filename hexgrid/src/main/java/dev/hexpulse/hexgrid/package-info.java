/**
 * Hex coordinates, directions, lines and shapes, all in exact integer arithmetic.
 *
 * <pre>{@code
 * Hex camp = Hex.fromOddR(4, -3);
 * Hex gate = camp.neighbor(Direction.EAST);
 * List<Hex> patrol = camp.ring(2);
 * Offset forTheServer = gate.toOddR();
 * }</pre>
 *
 * <p>Everything here is immutable. Rows ({@code r}) grow downwards, and <i>reading order</i> means row by row from the
 * top, each from left to right. Arithmetic that overflows an {@code int} throws {@link ArithmeticException}.
 *
 * <p><img src="{@docRoot}/images/coordinates.svg" alt="The same hexes by axial coordinates and by odd-r columns and
 * rows">
 */
@NullMarked
package dev.hexpulse.hexgrid;

import org.jspecify.annotations.NullMarked;
