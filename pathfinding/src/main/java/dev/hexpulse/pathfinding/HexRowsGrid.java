package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Hex;

/**
 * Hexes in full rows, laid out in one padded array. The index is linear in the axial coordinates, so the six neighbours
 * of every hex, on odd and even rows alike, lie at the same six offsets.
 */
final class HexRowsGrid extends Grid<Hex> {
    /** The hex that local coordinates count from; it is in the top row. */
    private final Hex corner;

    private final int width;
    private final int height;
    /** The radius if the grid is the hexagon inside its rectangle, or else -1. */
    private final int radius;

    private final int stride;
    private final Links links;

    private HexRowsGrid(Hex corner, int width, int height, int radius) {
        this.corner = corner;
        this.width = width;
        this.height = height;
        this.radius = radius;
        stride = width + 2;
        links = Links.shared(1, stride, stride - 1, -1, -stride, 1 - stride);
    }

    static HexRowsGrid rectangle(int width, int height) {
        requirePositive("width", width);
        requirePositive("height", height);
        requireWithinLimit((double) width * height, "a rectangle of " + width + " by " + height);
        return new HexRowsGrid(Hex.ORIGIN, width, height, -1);
    }

    static HexRowsGrid hexagon(Hex center, int radius) {
        if (radius < 0) {
            throw new IllegalArgumentException("a radius cannot be negative, but is " + radius);
        }
        requireWithinLimit(3.0 * radius * (radius + 1.0) + 1, "a hexagon of radius " + radius);
        Hex corner = center.plus(new Hex((radius >> 1) - radius, -radius));
        return new HexRowsGrid(corner, 2 * radius + 1, 2 * radius + 1, radius);
    }

    @Override
    public int size() {
        return radius < 0 ? width * height : 3 * radius * (radius + 1) + 1;
    }

    @Override
    public int distance(Hex from, Hex to) {
        return from.distanceTo(to);
    }

    @Override
    int slots() {
        return index(width - (height >> 1), height) + 2;
    }

    @Override
    int indexOf(Hex hex) {
        long q = (long) hex.q() - corner.q();
        long r = (long) hex.r() - corner.r();
        return holds(q, r) ? index((int) q, (int) r) : OUTSIDE;
    }

    @Override
    Hex cellAt(int index) {
        int r = localR(index);
        return new Hex(corner.q() + localQ(index, r), corner.r() + r);
    }

    @Override
    boolean isCell(int index) {
        int r = localR(index);
        return holds(localQ(index, r), r);
    }

    @Override
    Links links() {
        return links;
    }

    @Override
    int stepsTo(int index, Hex target) {
        int r = localR(index);
        return length((long) target.q() - corner.q() - localQ(index, r), (long) target.r() - corner.r() - r);
    }

    static int length(long dq, long dr) {
        return (int) Math.min(Integer.MAX_VALUE, (Math.abs(dq) + Math.abs(dr) + Math.abs(dq + dr)) >> 1);
    }

    /** Tells whether every difference of coordinates fits a short. */
    boolean isCompact() {
        return width + height < Short.MAX_VALUE && slots() < 2 * MAX_CELLS;
    }

    private int index(int q, int r) {
        return (r + 1) * stride + q + 1;
    }

    /** Rows drift left by one slot for every two, so a pair of rows takes {@code 2 * stride - 1} slots. */
    int localR(int index) {
        return (2 * index - 2) / (2 * stride - 1) - 1;
    }

    int localQ(int index) {
        return localQ(index, localR(index));
    }

    private int localQ(int index, int r) {
        return index - index(0, r);
    }

    private boolean holds(long q, long r) {
        if (radius >= 0) {
            return length(q - radius + (radius >> 1), r - radius) <= radius;
        }
        long col = q + (r >> 1);
        return r >= 0 && r < height && col >= 0 && col < width;
    }
}
