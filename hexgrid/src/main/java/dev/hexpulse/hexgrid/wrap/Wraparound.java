package dev.hexpulse.hexgrid.wrap;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.OffsetLayout;
import dev.hexpulse.hexgrid.Topology;
import java.util.List;

/**
 * A map on which walking off one edge leads in at the other. Each of its hexes has endless images on the plane. Every
 * method takes any image, and all but {@link #nearestImage} return hexes of the map itself. As a {@link Topology} it
 * serves memories and search grids. It is immutable.
 */
public abstract class Wraparound implements Topology<Hex> {
    Wraparound() {}

    /**
     * Joins the columns 0 and {@code width - 1}. Rows go on without end.
     *
     * @throws IllegalArgumentException if the width is below 1, or is odd in a flat-top layout, where the seam would
     *     not fit
     */
    public static Wraparound cylinder(OffsetLayout layout, int width) {
        return new JoinedRectangle(layout, period("width", width, !layout.isPointy()), JoinedRectangle.ENDLESS);
    }

    /**
     * Joins the first and last columns, and the first and last rows, of a rectangle that starts at column 0 and row 0.
     *
     * @throws IllegalArgumentException if a side is below 1, or the staggered lines are odd in number
     */
    public static Wraparound torus(OffsetLayout layout, int width, int height) {
        return new JoinedRectangle(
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
        return new JoinedHexagon(center, radius);
    }

    private static int period(String name, int length, boolean staggered) {
        if (length < 1 || (staggered && length % 2 != 0)) {
            throw new IllegalArgumentException(
                    "the " + name + " must be " + (staggered ? "even and " : "") + "at least 1, but is " + length);
        }
        return length;
    }

    /** Returns the hex of the map that this one is an image of, however far out it lies. */
    public abstract Hex wrap(Hex hex);

    /**
     * Returns the image of {@code to} that is nearest to {@code from}, which may lie outside the map. Plain geometry
     * works on it: draw the line to it, then {@link #wrap} each hex.
     */
    public abstract Hex nearestImage(Hex from, Hex to);

    /** Counts the steps by the shortest way, across a seam if that is shorter. */
    @Override
    public final int distance(Hex from, Hex to) {
        return from.distanceTo(nearestImage(from, to));
    }

    /** Lists the neighbours clockwise from the east. On a tiny map, repeats and the hex itself are left out. */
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
