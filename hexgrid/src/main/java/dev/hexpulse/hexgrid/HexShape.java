package dev.hexpulse.hexgrid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * A set of hexes that are computed on demand instead of stored. For a shape of any size, iterating takes constant
 * memory, and {@link #size} and {@link #contains} take constant time. Discs, triangles, parallelograms and their
 * intersections are in {@link HexBounds}. A negative radius or side length throws {@link IllegalArgumentException}.
 */
public abstract class HexShape implements Iterable<Hex> {
    /** The maximum number of hexes in a returned list. You can still iterate over a larger shape. */
    public static final int MAX_LIST_SIZE = 1 << 24;

    HexShape() {}

    /** Returns the {@code 6r} hexes at distance {@code r}, clockwise from the east. Radius 0 gives the centre alone. */
    public static HexShape ring(Hex center, int radius) {
        return spiral(center, radius, radius);
    }

    /** Returns the centre, and then each {@link #ring} up to the radius. */
    public static HexShape spiral(Hex center, int radius) {
        return spiral(center, 0, radius);
    }

    /**
     * Returns each {@link #ring} from the inner radius to the outer, both included. The shape is empty if the inner
     * radius is larger.
     */
    public static HexShape spiral(Hex center, int inner, int outer) {
        return new RingSectorShape(
                center, requireNotNegative("radius", inner), requireNotNegative("radius", outer), Direction.EAST, 6, 0);
    }

    /**
     * Like {@link #spiral(Hex, int)}, but each hex is a neighbour of the previous one. For that, every ring ends in the
     * east instead of starting there.
     */
    public static HexShape unbrokenSpiral(Hex center, int radius) {
        return new RingSectorShape(center, 0, requireNotNegative("radius", radius), Direction.EAST, 6, 1);
    }

    /**
     * Returns a sector of a disc. It starts at the ray in direction {@code first}, spans {@code sixths} times 60
     * degrees clockwise, and includes both boundary rays. The centre comes first, then the part of each ring,
     * clockwise. 0 sixths give one ray, and 6 give the whole disc.
     */
    public static HexShape wedge(Hex center, int radius, Direction first, int sixths) {
        if (sixths < 0 || sixths > 6) {
            throw new IllegalArgumentException("a wedge spans 0 to 6 sixths of a circle, not " + sixths);
        }
        return new RingSectorShape(center, 0, requireNotNegative("radius", radius), first, sixths, 0);
    }

    /**
     * Returns a rectangle of an offset layout, row by row from its top left cell. It is empty if the width or the
     * height is 0.
     */
    public static HexShape rectangle(OffsetLayout layout, Offset topLeft, int width, int height) {
        return new RectangleShape(
                layout, topLeft, requireNotNegative("width", width), requireNotNegative("height", height));
    }

    /** Returns the hexes of {@link Hex#lineTo}, in the same order. */
    public static HexShape line(Hex from, Hex to) {
        return new LineShape(from, to);
    }

    /** Returns the number of hexes. Throws {@link ArithmeticException} if that does not fit in a {@code long}. */
    public abstract long size();

    /** Tells whether the shape holds this hex. */
    public abstract boolean contains(Hex hex);

    /** Returns the hexes in the shape's order, computed lazily. */
    public final Stream<Hex> stream() {
        int traits = Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL;
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(iterator(), traits), false);
    }

    /**
     * Returns the hexes in the shape's order, as an unmodifiable list.
     *
     * @throws IllegalArgumentException at once, if there are more than {@link #MAX_LIST_SIZE}
     */
    public final List<Hex> toList() {
        return toList("a shape of size", cappedSize());
    }

    final List<Hex> toList(String description, long value) {
        List<Hex> list = new ArrayList<>(requireListable(cappedSize(), description, value));
        for (Hex hex : this) {
            list.add(hex);
        }
        return Collections.unmodifiableList(list);
    }

    private long cappedSize() {
        try {
            return size();
        } catch (ArithmeticException e) {
            return Long.MAX_VALUE;
        }
    }

    static int requireListable(long size, String description, long value) {
        if (size > MAX_LIST_SIZE) {
            throw new IllegalArgumentException(
                    description + " " + value + " is past the limit of 16,777,216 cells in a list;"
                            + " iterate over a HexShape or HexBounds instead");
        }
        return (int) size;
    }

    static int requireNotNegative(String name, int value) {
        if (value < 0) {
            throw new IllegalArgumentException("a " + name + " cannot be negative, but is " + value);
        }
        return value;
    }
}
