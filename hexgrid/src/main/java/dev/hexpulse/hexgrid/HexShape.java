package dev.hexpulse.hexgrid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * A set of hexes that is described, not stored: walking it takes constant memory, and {@link #size} and
 * {@link #contains} take constant time, however large it is. Discs, triangles, parallelograms and their intersections
 * are in {@link HexBounds}. A negative radius or side is refused with an {@link IllegalArgumentException}.
 */
public abstract class HexShape implements Iterable<Hex> {
    /** The most hexes that are returned as a list. A larger shape can still be walked. */
    public static final int MAX_LIST_SIZE = 1 << 24;

    HexShape() {}

    /** Returns the {@code 6r} hexes at a distance, clockwise from due east. Radius 0 gives the centre alone. */
    public static HexShape ring(Hex center, int radius) {
        return spiral(center, radius, radius);
    }

    /** Returns the centre, and then each {@link #ring} up to the radius. */
    public static HexShape spiral(Hex center, int radius) {
        return spiral(center, 0, radius);
    }

    /** Returns each {@link #ring} from the inner radius to the outer, both included; none if the inner is larger. */
    public static HexShape spiral(Hex center, int inner, int outer) {
        return new Arcs(
                center, requireNotNegative("radius", inner), requireNotNegative("radius", outer), Direction.EAST, 6, 0);
    }

    /**
     * Like {@link #spiral(Hex, int)}, but each hex touches the last: every ring ends due east, and does not start
     * there.
     */
    public static HexShape unbrokenSpiral(Hex center, int radius) {
        return new Arcs(center, 0, requireNotNegative("radius", radius), Direction.EAST, 6, 1);
    }

    /**
     * Returns a slice of a disc: from the ray in one direction, clockwise through some sixths of a circle, with both
     * rays. The centre comes first, then each ring's part, clockwise. No sixths give one ray, and six the whole disc.
     */
    public static HexShape wedge(Hex center, int radius, Direction first, int sixths) {
        if (sixths < 0 || sixths > 6) {
            throw new IllegalArgumentException("a wedge spans 0 to 6 sixths of a circle, not " + sixths);
        }
        return new Arcs(center, 0, requireNotNegative("radius", radius), first, sixths, 0);
    }

    /** Returns a block of columns and rows from its top left cell, row by row of the layout. A side of 0 gives none. */
    public static HexShape rectangle(OffsetLayout layout, Offset topLeft, int width, int height) {
        return new Rectangle(layout, topLeft, requireNotNegative("width", width), requireNotNegative("height", height));
    }

    /** Returns the hexes of {@link Hex#lineTo}, in the same order. */
    public static HexShape line(Hex from, Hex to) {
        return new Line(from, to);
    }

    /** Counts the hexes; throws {@link ArithmeticException} for the few shapes that outgrow a {@code long}. */
    public abstract long size();

    /** Tells whether walking the shape would meet this hex. */
    public abstract boolean contains(Hex hex);

    /** Returns the hexes in the shape's order, made as they are needed. */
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
            throw new IllegalArgumentException(description + " " + value
                    + " is past the limit of 16,777,216 cells in a list;" + " walk a HexShape or HexBounds instead");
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
