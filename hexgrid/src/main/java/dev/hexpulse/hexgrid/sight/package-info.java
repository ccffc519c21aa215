/**
 * Line of sight and field of view.
 *
 * <pre>{@code
 * Set<Hex> walls = Set.of(new Hex(1, 0));
 * Sight sight = Sight.blockedBy(walls::contains);
 * boolean hidden = !sight.canSee(Hex.ORIGIN, new Hex(2, 0));
 * Set<Hex> lit = sight.fieldOfView(Hex.ORIGIN, 6);
 * }</pre>
 *
 * <p><img src="{@docRoot}/images/sight.svg" alt="A field of view among walls">
 */
@NullMarked
package dev.hexpulse.hexgrid.sight;

import org.jspecify.annotations.NullMarked;
