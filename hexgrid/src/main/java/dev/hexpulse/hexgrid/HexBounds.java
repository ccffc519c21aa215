package dev.hexpulse.hexgrid;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The hexes whose three cube coordinates each lie in a range: a disc, a triangle, a parallelogram, or an
 * {@linkplain #intersect intersection} of those. It iterates in reading order. Two bounds are equal if they hold the
 * same hexes.
 *
 * <pre>{@code
 * Hex archer = Hex.ORIGIN;
 * Hex mage = new Hex(4, 0);
 * List<Hex> inRangeOfBoth = HexBounds.disc(archer, 4).intersect(HexBounds.disc(mage, 3)).toList();
 * }</pre>
 */
public final class HexBounds extends HexShape {
    private static final HexBounds EMPTY = new HexBounds(new long[] {0, 0, 0}, new long[] {-1, -1, -1});

    /** Indexed by cube coordinate: q, r, s. Every bound is tight, which means that some hex has that value. */
    private final long[] min;

    private final long[] max;

    private HexBounds(long[] min, long[] max) {
        this.min = min;
        this.max = max;
    }

    private static HexBounds tightened(long[] min, long[] max) {
        long[] low = new long[3];
        long[] high = new long[3];
        for (int axis = 0; axis < 3; axis++) {
            low[axis] = Math.max(min[axis], -max[(axis + 1) % 3] - max[(axis + 2) % 3]);
            high[axis] = Math.min(max[axis], -min[(axis + 1) % 3] - min[(axis + 2) % 3]);
            if (low[axis] > high[axis]) {
                return EMPTY;
            }
        }
        return new HexBounds(low, high);
    }

    private static long[] cube(Hex hex, long shift) {
        return new long[] {hex.q() + shift, hex.r() + shift, -(long) hex.q() - hex.r() + shift};
    }

    /** Returns the {@code 3r(r + 1) + 1} hexes within distance {@code r}. Radius 0 gives the centre alone. */
    public static HexBounds disc(Hex center, int radius) {
        requireNotNegative("radius", radius);
        return new HexBounds(cube(center, -radius), cube(center, radius));
    }

    /**
     * Returns {@code height} rows of {@code width} hexes. The first row runs east from the corner, and each further row
     * starts one step south-east of the previous one.
     */
    public static HexBounds parallelogram(Hex corner, int width, int height) {
        long[] min = cube(corner, 0);
        long[] max = cube(corner, 0);
        max[0] += requireNotNegative("width", width) - 1L;
        max[1] += requireNotNegative("height", height) - 1L;
        min[2] = -max[0] - max[1];
        return tightened(min, max);
    }

    /**
     * Returns the {@code n(n + 1) / 2} hexes of a triangle with {@code n} on each side. One side runs from the corner
     * in the given direction, and another in the next direction clockwise.
     */
    public static HexBounds triangle(Hex corner, Direction first, int side) {
        if (requireNotNegative("side", side) == 0) {
            return EMPTY;
        }
        return enclosing(List.of(
                corner,
                corner.plus(first.vector().times(side - 1)),
                corner.plus(first.rotate(1).vector().times(side - 1))));
    }

    /** Returns the smallest bounds that hold all the given hexes. The bounds are empty if there are no hexes. */
    public static HexBounds enclosing(Iterable<Hex> hexes) {
        long[] min = {Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE};
        long[] max = {Long.MIN_VALUE, Long.MIN_VALUE, Long.MIN_VALUE};
        for (Hex hex : hexes) {
            long[] cube = cube(hex, 0);
            for (int axis = 0; axis < 3; axis++) {
                min[axis] = Math.min(min[axis], cube[axis]);
                max[axis] = Math.max(max[axis], cube[axis]);
            }
        }
        return min[0] > max[0] ? EMPTY : new HexBounds(min, max);
    }

    /** Returns the hexes that lie in both, in constant time. */
    public HexBounds intersect(HexBounds other) {
        long[] low = new long[3];
        long[] high = new long[3];
        Arrays.setAll(low, axis -> Math.max(min[axis], other.min[axis]));
        Arrays.setAll(high, axis -> Math.min(max[axis], other.max[axis]));
        return tightened(low, high);
    }

    /**
     * Returns these bounds plus every hex within {@code steps} of them. A negative number removes that many outer
     * layers.
     */
    public HexBounds grow(int steps) {
        return isEmpty()
                ? this
                : tightened(
                        Arrays.stream(min).map(bound -> bound - steps).toArray(),
                        Arrays.stream(max).map(bound -> bound + steps).toArray());
    }

    /** Tells whether the bounds hold no hex, such as the intersection of two discs that do not overlap. */
    public boolean isEmpty() {
        return min[0] > max[0];
    }

    /** Returns the lowest value of a cube coordinate. For empty bounds it is greater than {@link #max}. */
    public int min(Axis axis) {
        return coordinate(min, axis);
    }

    /** Returns the highest value of a cube coordinate. */
    public int max(Axis axis) {
        return coordinate(max, axis);
    }

    private static int coordinate(long[] cube, Axis axis) {
        return Math.toIntExact(cube[axis == Axis.Q ? 0 : axis == Axis.R ? 1 : 2]);
    }

    @Override
    public long size() {
        if (isEmpty()) {
            return 0;
        }
        // The ranges of q and r span a parallelogram, and that of s cuts a triangle off two of its corners.
        long nearCut = -min[0] - min[1] - max[2];
        long farCut = min[2] + max[0] + max[1];
        long parallelogram = Math.multiplyExact(max[0] - min[0] + 1, max[1] - min[1] + 1);
        return parallelogram - nearCut * (nearCut + 1) / 2 - farCut * (farCut + 1) / 2;
    }

    @Override
    public boolean contains(Hex hex) {
        return hex.r() >= min[1] && hex.r() <= max[1] && hex.q() >= firstQ(hex.r()) && hex.q() <= lastQ(hex.r());
    }

    private long firstQ(long r) {
        return Math.max(min[0], -r - max[2]);
    }

    private long lastQ(long r) {
        return Math.min(max[0], -r - min[2]);
    }

    @Override
    public Iterator<Hex> iterator() {
        return new ShapeIterator(min[1], max[1]) {
            @Override
            long length(long r) {
                return lastQ(r) - firstQ(r) + 1;
            }

            @Override
            Hex at(long r, long step) {
                return new Hex(Math.toIntExact(firstQ(r) + step), Math.toIntExact(r));
            }
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HexBounds bounds && Arrays.equals(min, bounds.min) && Arrays.equals(max, bounds.max);
    }

    @Override
    public int hashCode() {
        return Hex.mixHash(Arrays.hashCode(min), Arrays.hashCode(max));
    }

    @Override
    public String toString() {
        return isEmpty()
                ? "HexBounds[empty]"
                : "HexBounds[q, r, s from " + Arrays.toString(min) + " to " + Arrays.toString(max) + "]";
    }
}
