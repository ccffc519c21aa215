package dev.hexpulse.hexgrid.wrap;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.OffsetLayout;
import dev.hexpulse.hexgrid.Topology;
import java.util.List;

/**
 * A map that wraps around: a step off one edge enters at the opposite edge. Think of the plane as tiled with copies of
 * the map; the copies of a hex are called its <i>images</i>. Every method accepts any image. All methods except
 * {@link #nearestImage} return hexes inside the map. It is a {@link Topology}, so memories and search grids can use it.
 * It is immutable.
 */
public abstract class Wraparound implements Topology<Hex> {
    Wraparound() {}

    /**
     * Joins the columns 0 and {@code width - 1}. The number of rows is unlimited.
     *
     * @throws IllegalArgumentException if the width is below 1, or is odd in a flat-top layout, where the two edges
     *     would not fit together
     */
    public static Wraparound cylinder(OffsetLayout layout, int width) {
        return new WrappedRectangle(layout, period("width", width, !layout.isPointy()), WrappedRectangle.UNBOUNDED);
    }

    /**
     * Joins the first and last columns, and the first and last rows, of a rectangle that starts at column 0 and row 0.
     *
     * @throws IllegalArgumentException if a side is below 1, or the height is odd in a pointy-top layout, or the width
     *     is odd in a flat-top layout
     */
    public static Wraparound torus(OffsetLayout layout, int width, int height) {
        return new WrappedRectangle(
                layout, period("width", width, !layout.isPointy()), period("height", height, layout.isPointy()));
    }

    /**
     * Joins each side of a hexagon to the opposite one. No two of its hexes are then farther apart than the radius.
     *
     * @throws IllegalArgumentException if the radius is negative
     */
    public static Wraparound hexagon(Hex center, int radius) {
        if (radius < 0) {
            throw new IllegalArgumentException("a radius cannot be negative, but is " + radius);
        }
        return new WrappedHexagon(center, radius);
    }

    private static int period(String name, int length, boolean staggered) {
        if (length < 1 || (staggered && length % 2 != 0)) {
            throw new IllegalArgumentException(
                    "the " + name + " must be " + (staggered ? "even and " : "") + "at least 1, but is " + length);
        }
        return length;
    }

    /** Returns the hex inside the map that corresponds to this hex, however far outside it is. */
    public abstract Hex wrap(Hex hex);

    /**
     * Returns the image of {@code to} that is nearest to {@code from}, which may lie outside the map. You can use
     * ordinary geometry with it: for example, draw the line to it, then {@link #wrap} each hex.
     */
    public abstract Hex nearestImage(Hex from, Hex to);

    /** Returns the number of steps on the shortest way, which may cross the map's edge. */
    @Override
    public final int distance(Hex from, Hex to) {
        return from.distanceTo(nearestImage(from, to));
    }

    /** Lists the neighbours clockwise from the east. On a tiny map, duplicates and the hex itself are left out. */
    @Override
    public final List<Hex> neighbors(Hex hex) {
        Hex self = wrap(hex);
        return self.neighbors().stream()
                .map(this::wrap)
                .distinct()
                .filter(other -> !other.equals(self))
                .toList();
    }

    @Override
    public final List<Hex> within(Hex center, int radius) {
        return Topology.super.within(wrap(center), radius);
    }
}
