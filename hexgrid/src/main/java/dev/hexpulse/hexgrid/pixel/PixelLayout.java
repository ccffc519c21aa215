package dev.hexpulse.hexgrid.pixel;

import dev.hexpulse.hexgrid.Diagonal;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.OffsetLayout;
import dev.hexpulse.hexgrid.border.Vertex;
import java.util.List;

/** Where hexes are drawn: their orientation, their size, and the centre of {@link Hex#ORIGIN}. It is immutable. */
public final class PixelLayout {
    private static final double ROOT_3 = Math.sqrt(3);

    private final boolean pointy;
    // A regular hex of size 1 is stretched along its straight line of neighbours, and across that.
    private final double along;
    private final double across;

    /** How much further out its two tips are than a regular hex's, whose other corners are as much further in. */
    private final double bulge;

    /** It is -1 if y grows upwards. */
    private final int down;

    private final Point origin;

    private PixelLayout(boolean pointy, double along, double across, double bulge, int down, Point origin) {
        this.pointy = pointy;
        this.along = requireSize(along);
        this.across = across;
        this.bulge = bulge;
        this.down = down;
        this.origin = requireFinite(origin);
    }

    private static double requireSize(double size) {
        if (!(size > 0) || Double.isInfinite(size)) {
            throw new IllegalArgumentException("a hex's size must be a positive number, but is " + size);
        }
        return size;
    }

    /** Draws hexes with a corner at the top, in straight rows. The size is from the centre to a corner. */
    public static PixelLayout pointy(double size) {
        return new PixelLayout(true, size, size, 0, 1, new Point(0, 0));
    }

    /** Draws hexes with an edge at the top, in straight columns. The size is from the centre to a corner. */
    public static PixelLayout flat(double size) {
        return new PixelLayout(false, size, size, 0, 1, new Point(0, 0));
    }

    /**
     * Draws hexes of any proportions as the editor Tiled does, with the top left of a map that starts at column 0 and
     * row 0 at (0, 0).
     *
     * @param layout Tiled's stagger axis y with the index odd is {@link OffsetLayout#ODD_R}
     * @param side the length of the two edges that lie along the tile's box
     * @throws IllegalArgumentException if a size is not positive, or the side is negative or longer than the box
     */
    public static PixelLayout tiles(OffsetLayout layout, double width, double height, double side) {
        boolean pointy = layout.isPointy();
        double breadth = requireSize(pointy ? width : height);
        double length = requireSize(pointy ? height : width);
        if (!(side >= 0 && side <= length)) {
            throw new IllegalArgumentException("a hex's side must be from 0 to " + length + ", but is " + side);
        }
        double across = (length + side) / 3;
        double first = layout == OffsetLayout.EVEN_R || layout == OffsetLayout.EVEN_Q ? breadth : breadth / 2;
        Point origin = pointy ? new Point(first, length / 2) : new Point(length / 2, first);
        return new PixelLayout(pointy, breadth / ROOT_3, across, length / 2 / across - 1, 1, origin);
    }

    /** Returns the mirror image about the origin, for a screen whose y grows downwards while the rows grow upwards. */
    public PixelLayout withRowsUpwards() {
        return new PixelLayout(pointy, along, across, bulge, -1, origin);
    }

    /** Returns a layout that has the centre of {@link Hex#ORIGIN} at this point, instead of at (0, 0). */
    public PixelLayout withOrigin(Point origin) {
        return new PixelLayout(pointy, along, across, bulge, down, origin);
    }

    /** Returns the distance from a hex's centre to a tip, which in a regular hex is also the length of an edge. */
    public double size() {
        return across * (1 + bulge);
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
                bulge * (Math.abs(out) == 2 ? out / 2.0 : -out));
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
        double x = requireFinite(point).x() - origin.x();
        double y = down * (point.y() - origin.y());
        double place = (pointy ? x : y) / (along * ROOT_3);
        double lines = (pointy ? y : x) / (across * 1.5);
        // The point lies between the centres of two lines of hexes, which a zigzag parts.
        long line = (long) Math.floor(lines);
        double aside = Math.abs(place - line / 2.0 - Math.rint(place - line / 2.0));
        double tip = (1 + bulge) / 1.5;
        line += lines - (double) line > tip - 2 * aside * (2 * tip - 1) ? 1 : 0;
        int within = Math.toIntExact(Math.round(place - line / 2.0));
        return pointy ? new Hex(within, Math.toIntExact(line)) : new Hex(Math.toIntExact(line), within);
    }

    private Point project(double q, double r, double shift) {
        double x = pointy ? along * (ROOT_3 * (q + r / 2)) : across * (1.5 * q + shift);
        double y = pointy ? across * (1.5 * r + shift) : along * (ROOT_3 * (r + q / 2));
        return new Point(origin.x() + x, origin.y() + down * y);
    }

    private static Point requireFinite(Point point) {
        if (!Double.isFinite(point.x()) || !Double.isFinite(point.y())) {
            throw new IllegalArgumentException("a point needs finite coordinates, but is " + point);
        }
        return point;
    }
}
