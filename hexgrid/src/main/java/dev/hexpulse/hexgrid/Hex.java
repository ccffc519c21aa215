package dev.hexpulse.hexgrid;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A hex in axial coordinates: {@code q} grows to the east and {@code r} to the south-east. It is also used as the
 * vector between two hexes. Hexes sort in reading order: row by row from the top, each row from left to right.
 *
 * <p>The lists that it returns are unmodifiable and hold at most 16,777,216 hexes. A method throws
 * {@link IllegalArgumentException} if its list would be larger, or if a radius is negative.
 */
public record Hex(int q, int r) implements Comparable<Hex> {
    /** Axial (0, 0), which is also column 0 and row 0 of every offset layout. */
    public static final Hex ORIGIN = new Hex(0, 0);

    /**
     * Makes a hex from cube coordinates.
     *
     * @throws IllegalArgumentException if the three do not sum to zero
     */
    public static Hex cube(int q, int r, int s) {
        long sum = (long) q + r + s;
        if (sum != 0) {
            throw new IllegalArgumentException(
                    "cube coordinates must sum to 0, but (" + q + ", " + r + ", " + s + ") sum to " + sum);
        }
        return new Hex(q, r);
    }

    /**
     * Converts odd-r offset coordinates, in which odd rows are shifted half a hex to the right. It is also correct for
     * negative coordinates.
     */
    public static Hex fromOddR(int col, int row) {
        return new Hex(Math.subtractExact(col, row >> 1), row);
    }

    /** Converts to odd-r offset coordinates. It is the inverse of {@link #fromOddR}. */
    public Offset toOddR() {
        return new Offset(Math.addExact(q, r >> 1), r);
    }

    /** Returns the third cube coordinate, {@code -q - r}. */
    public int s() {
        return Math.toIntExact(-(long) q - r);
    }

    /** Moves this hex by a vector. */
    public Hex plus(Hex vector) {
        return new Hex(Math.addExact(q, vector.q), Math.addExact(r, vector.r));
    }

    /** Returns the vector that leads from the other hex to this one. */
    public Hex minus(Hex other) {
        return new Hex(Math.subtractExact(q, other.q), Math.subtractExact(r, other.r));
    }

    /** Multiplies this vector by a factor. A negative factor reverses its direction. */
    public Hex times(int factor) {
        return new Hex(Math.multiplyExact(q, factor), Math.multiplyExact(r, factor));
    }

    /** Returns the number of steps to another hex, ignoring obstacles: 0 to itself, 1 to a neighbour. */
    public int distanceTo(Hex other) {
        return Math.toIntExact(length((long) other.q - q, (long) other.r - r));
    }

    /** Returns the hex one step away. */
    public Hex neighbor(Direction direction) {
        return new Hex(Math.addExact(q, direction.dq), Math.addExact(r, direction.dr));
    }

    /** Returns the six hexes that share an edge with this one, clockwise from the east. */
    public List<Hex> neighbors() {
        return List.of(
                neighbor(Direction.EAST),
                neighbor(Direction.SOUTH_EAST),
                neighbor(Direction.SOUTH_WEST),
                neighbor(Direction.WEST),
                neighbor(Direction.NORTH_WEST),
                neighbor(Direction.NORTH_EAST));
    }

    /** Returns the diagonal neighbour: the hex that a corner points at, two steps away. */
    public Hex diagonal(Diagonal diagonal) {
        return plus(diagonal.vector());
    }

    /** Returns the six diagonal neighbours, in the order of {@link Diagonal#ALL}. */
    public List<Hex> diagonals() {
        return Diagonal.ALL.stream().map(this::diagonal).toList();
    }

    /**
     * Returns the direction that points most closely at another hex. If two are equally close, it returns the one that
     * is further clockwise. The result is empty if the other hex is this one.
     */
    public Optional<Direction> directionTo(Hex other) {
        if (equals(other)) {
            return Optional.empty();
        }
        Hex vector = other.minus(this);
        long radius = length(vector.q, vector.r);
        return Optional.of(Direction.EAST.rotate(
                (int) ((2 * RingSectorShape.indexOnRing(vector.q, vector.r) + radius) / (2 * radius))));
    }

    /**
     * Rotates this hex clockwise around a centre by {@code sixths} times 60 degrees. A negative number rotates
     * anticlockwise.
     */
    public Hex rotate(Hex center, int sixths) {
        long dq = (long) q - center.q;
        long dr = (long) r - center.r;
        for (int turn = Math.floorMod(sixths, 6); turn > 0; turn--) {
            long ds = -dq - dr;
            dq = -dr;
            dr = -ds;
        }
        return center.plus(dq, dr);
    }

    /**
     * Mirrors this hex across a line through a centre. Relative to the centre, the cube coordinate of {@code axis}
     * stays the same and the other two are swapped.
     */
    public Hex reflect(Hex center, Axis axis) {
        long dq = (long) q - center.q;
        long dr = (long) r - center.r;
        return switch (axis) {
            case Q -> center.plus(dq, -dq - dr);
            case R -> center.plus(-dq - dr, dr);
            case S -> center.plus(dr, dq);
        };
    }

    /** Returns the {@code 6r} hexes at distance {@code r}, clockwise from the east. Radius 0 gives this hex alone. */
    public List<Hex> ring(int radius) {
        return HexShape.ring(this, radius).toList("a ring of radius", radius);
    }

    /**
     * Returns the {@code 3r(r + 1) + 1} hexes within distance {@code r}, in reading order. Radius 0 gives this hex
     * alone.
     */
    public List<Hex> disc(int radius) {
        return HexBounds.disc(this, radius).toList("a disc of radius", radius);
    }

    /** Returns the hexes of the {@link #disc}, nearest first: this one, then each {@link #ring} in turn. */
    public List<Hex> spiral(int radius) {
        return HexShape.spiral(this, radius).toList("a spiral of radius", radius);
    }

    /**
     * Returns the hexes on the straight line to another hex: one for each step, including both ends. Where the line
     * runs exactly between two hexes, it takes the one that comes first in reading order. So swapping the ends gives
     * the same list reversed, and moving both ends by a vector moves every hex by that vector.
     */
    public List<Hex> lineTo(Hex other) {
        return new LineShape(this, other).toList();
    }

    /** Like {@link #lineTo}, but where the line runs exactly between two hexes it lists both, in reading order. */
    public List<Hex> thickLineTo(Hex other) {
        return new LineShape(this, other).withBothAtTies();
    }

    Hex plus(long dq, long dr) {
        return new Hex(Math.toIntExact(q + dq), Math.toIntExact(r + dr));
    }

    @Override
    public int compareTo(Hex other) {
        return r != other.r ? Integer.compare(r, other.r) : Integer.compare(q, other.q);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Hex hex && q == hex.q && r == hex.r;
    }

    /** Mixes the bits well, because {@code 31 * q + r} would give many collisions among nearby hexes. */
    @Override
    public int hashCode() {
        return mixHash(q, r);
    }

    static int mixHash(int first, int second) {
        int mixed = first * 0x9E3779B1 + second;
        mixed = (mixed ^ (mixed >>> 15)) * 0x85EBCA6B;
        return mixed ^ (mixed >>> 13);
    }

    static long length(long dq, long dr) {
        return (Math.abs(dq) + Math.abs(dr) + Math.abs(dq + dr)) >> 1;
    }
}
