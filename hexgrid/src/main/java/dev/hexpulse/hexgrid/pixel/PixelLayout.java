package dev.hexpulse.hexgrid.pixel;

import dev.hexpulse.hexgrid.Diagonal;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.OffsetLayout;
import dev.hexpulse.hexgrid.border.Vertex;
import java.util.List;

/**
 * Converts between hexes and pixels. It holds the orientation of the hexes, their size, and the pixel at the centre of
 * {@link Hex#ORIGIN}. It is immutable.
 */
public final class PixelLayout {
    private static final double ROOT_3 = Math.sqrt(3);

    private final boolean pointy;
    // The factors that scale a regular hex of size 1: along the straight lines of hexes (rows for pointy tops, columns
    // for flat tops), and at right angles to them.
    private final double scaleAlong;
    private final double scaleAcross;

    /**
     * How much further out the two tips are than in a regular hex. The other four corners move inwards by the same
     * amount.
     */
    private final double tipOffset;

    /** 1 if y grows with the rows, and -1 after {@link #withRowsUpwards}. */
    private final int ySign;

    private final Point origin;

    private PixelLayout(
            boolean pointy, double scaleAlong, double scaleAcross, double tipOffset, int ySign, Point origin) {
        this.pointy = pointy;
        this.scaleAlong = requireSize(scaleAlong);
        this.scaleAcross = scaleAcross;
        this.tipOffset = tipOffset;
        this.ySign = ySign;
        this.origin = requireFinite(origin);
    }

    private static double requireSize(double size) {
        if (!(size > 0) || Double.isInfinite(size)) {
            throw new IllegalArgumentException("a hex's size must be a positive number, but is " + size);
        }
        return size;
    }

    /** Returns a layout of pointy-top hexes, in straight rows. The size is the distance from the centre to a corner. */
    public static PixelLayout pointy(double size) {
        return new PixelLayout(true, size, size, 0, 1, new Point(0, 0));
    }

    /**
     * Returns a layout of flat-top hexes, in straight columns. The size is the distance from the centre to a corner.
     */
    public static PixelLayout flat(double size) {
        return new PixelLayout(false, size, size, 0, 1, new Point(0, 0));
    }

    /**
     * Returns a layout of hexes of any width and height, placed as the map editor Tiled places them. If the map starts
     * at column 0 and row 0, its top left corner is at pixel (0, 0).
     *
     * @param layout for example, Tiled's stagger axis "y" with stagger index "odd" is {@link OffsetLayout#ODD_R}
     * @param side the length of the two edges that lie on the tile's bounding box; Tiled calls it the hex side length
     * @throws IllegalArgumentException if a size is not positive, or the side is negative or longer than the box
     */
    public static PixelLayout tiles(OffsetLayout layout, double width, double height, double side) {
        boolean pointy = layout.isPointy();
        double breadth = requireSize(pointy ? width : height);
        double length = requireSize(pointy ? height : width);
        if (!(side >= 0 && side <= length)) {
            throw new IllegalArgumentException("a hex's side must be from 0 to " + length + ", but is " + side);
        }
        double scaleAcross = (length + side) / 3;
        double first = layout == OffsetLayout.EVEN_R || layout == OffsetLayout.EVEN_Q ? breadth : breadth / 2;
        Point origin = pointy ? new Point(first, length / 2) : new Point(length / 2, first);
        return new PixelLayout(pointy, breadth / ROOT_3, scaleAcross, length / 2 / scaleAcross - 1, 1, origin);
    }

    /**
     * Returns this layout flipped vertically around the origin. Use it if rows grow upwards while the screen's y grows
     * downwards.
     */
    public PixelLayout withRowsUpwards() {
        return new PixelLayout(pointy, scaleAlong, scaleAcross, tipOffset, -1, origin);
    }

    /** Returns a layout that has the centre of {@link Hex#ORIGIN} at this point, instead of at (0, 0). */
    public PixelLayout withOrigin(Point origin) {
        return new PixelLayout(pointy, scaleAlong, scaleAcross, tipOffset, ySign, origin);
    }

    /** Returns the distance from a hex's centre to a tip, which in a regular hex is also the length of an edge. */
    public double size() {
        return scaleAcross * (1 + tipOffset);
    }

    /** Returns the middle of a hex. */
    public Point center(Hex hex) {
        return project(hex.q(), hex.r(), 0);
    }

    /** Returns where a vertex is. Hexes that share it get the very same point, so polygons leave no gaps. */
    public Point corner(Vertex vertex) {
        Hex outwards = vertex.corner().vector();
        int out = pointy ? outwards.r() : outwards.q();
        return project(
                vertex.hex().q() + outwards.q() / 3.0,
                vertex.hex().r() + outwards.r() / 3.0,
                tipOffset * (Math.abs(out) == 2 ? out / 2.0 : -out));
    }

    /** Returns the six corners of a hex, clockwise in the order of {@link Diagonal#ALL}. */
    public List<Point> corners(Hex hex) {
        return Diagonal.ALL.stream()
                .map(corner -> corner(new Vertex(hex, corner)))
                .toList();
    }

    /**
     * Returns the hex that contains a point. For a point on a border, it returns one of the hexes that meet there.
     *
     * @throws IllegalArgumentException if a coordinate is infinite or not a number
     */
    public Hex hexAt(Point point) {
        double x = requireFinite(point).x() - origin.x();
        double y = ySign * (point.y() - origin.y());
        double positionInLine = (pointy ? x : y) / (scaleAlong * ROOT_3);
        double lines = (pointy ? y : x) / (scaleAcross * 1.5);
        // The point lies between the centres of two lines of hexes. A zigzag border separates those lines.
        long line = (long) Math.floor(lines);
        double offCenter = Math.abs(positionInLine - line / 2.0 - Math.rint(positionInLine - line / 2.0));
        double tip = (1 + tipOffset) / 1.5;
        line += lines - (double) line > tip - 2 * offCenter * (2 * tip - 1) ? 1 : 0;
        int indexInLine = Math.toIntExact(Math.round(positionInLine - line / 2.0));
        return pointy ? new Hex(indexInLine, Math.toIntExact(line)) : new Hex(Math.toIntExact(line), indexInLine);
    }

    private Point project(double q, double r, double shift) {
        double x = pointy ? scaleAlong * (ROOT_3 * (q + r / 2)) : scaleAcross * (1.5 * q + shift);
        double y = pointy ? scaleAcross * (1.5 * r + shift) : scaleAlong * (ROOT_3 * (r + q / 2));
        return new Point(origin.x() + x, origin.y() + ySign * y);
    }

    private static Point requireFinite(Point point) {
        if (!Double.isFinite(point.x()) || !Double.isFinite(point.y())) {
            throw new IllegalArgumentException("a point needs finite coordinates, but is " + point);
        }
        return point;
    }
}
