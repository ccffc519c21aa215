package dev.hexpulse.hexgrid.pixel;

import dev.hexpulse.hexgrid.Diagonal;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.border.Vertex;
import java.util.List;

/** Where hexes are drawn: their orientation, their size, and the centre of {@link Hex#ORIGIN}. It is immutable. */
public final class PixelLayout {
    private static final double ROOT_3 = Math.sqrt(3);

    private final boolean pointy;
    private final double size;
    private final Point origin;

    private PixelLayout(boolean pointy, double size, Point origin) {
        if (!(size > 0) || Double.isInfinite(size)) {
            throw new IllegalArgumentException("a hex's size must be a positive number, but is " + size);
        }
        this.pointy = pointy;
        this.size = size;
        this.origin = requireFinite(origin);
    }

    /** Draws hexes with a corner at the top, in straight rows. The size is from the centre to a corner. */
    public static PixelLayout pointy(double size) {
        return new PixelLayout(true, size, new Point(0, 0));
    }

    /** Draws hexes with an edge at the top, in straight columns. The size is from the centre to a corner. */
    public static PixelLayout flat(double size) {
        return new PixelLayout(false, size, new Point(0, 0));
    }

    /** Returns a layout that has the centre of {@link Hex#ORIGIN} at this point, instead of at (0, 0). */
    public PixelLayout withOrigin(Point origin) {
        return new PixelLayout(pointy, size, origin);
    }

    /** Returns the distance from a hex's centre to a corner, which is also the length of an edge. */
    public double size() {
        return size;
    }

    /** Returns the middle of a hex. */
    public Point center(Hex hex) {
        return project(hex.q(), hex.r());
    }

    /** Returns where a vertex is. Hexes that share it get the very same point, so polygons leave no gaps. */
    public Point corner(Vertex vertex) {
        Hex outwards = vertex.corner().vector();
        return project(vertex.hex().q() + outwards.q() / 3.0, vertex.hex().r() + outwards.r() / 3.0);
    }

    /** Returns the six corners of a hex, clockwise in the order of {@link Diagonal#ALL}. */
    public List<Point> corners(Hex hex) {
        return Diagonal.ALL.stream()
                .map(corner -> corner(new Vertex(hex, corner)))
                .toList();
    }

    /**
     * Returns the hex that covers a point; on a border, one of those that meet there.
     *
     * @throws IllegalArgumentException if a coordinate is infinite or not a number
     */
    public Hex hexAt(Point point) {
        double x = (requireFinite(point).x() - origin.x()) / size;
        double y = (point.y() - origin.y()) / size;
        double q = pointy ? x / ROOT_3 - y / 3 : x / 1.5;
        double r = pointy ? y / 1.5 : y / ROOT_3 - x / 3;
        // Rounding each axis alone cuts the corners off: the one that is furthest from whole must follow the other two.
        long wholeQ = Math.round(q);
        long wholeR = Math.round(r);
        double restQ = q - (double) wholeQ;
        double restR = r - (double) wholeR;
        boolean fixQ = Math.abs(restQ) >= Math.abs(restR);
        return new Hex(Math.toIntExact(wholeQ), Math.toIntExact(wholeR))
                .plus(new Hex(
                        fixQ ? (int) Math.round(restQ + restR / 2) : 0,
                        fixQ ? 0 : (int) Math.round(restR + restQ / 2)));
    }

    private Point project(double q, double r) {
        double x = pointy ? ROOT_3 * (q + r / 2) : 1.5 * q;
        double y = pointy ? 1.5 * r : ROOT_3 * (r + q / 2);
        return new Point(origin.x() + size * x, origin.y() + size * y);
    }

    private static Point requireFinite(Point point) {
        if (!Double.isFinite(point.x()) || !Double.isFinite(point.y())) {
            throw new IllegalArgumentException("a point needs finite coordinates, but is " + point);
        }
        return point;
    }
}
