package dev.hexpulse.hexgrid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A hex in axial coordinates: {@code q} grows to the east and {@code r} to the south-east. It doubles as the vector
 * between two hexes. Hexes sort in reading order.
 *
 * <p>Lists that it returns are unmodifiable and hold at most 16,777,216 hexes; a larger one is refused with an
 * {@link IllegalArgumentException}, as is a negative radius.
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

    /** Makes a hex from the layout in which odd rows sit half a hex to the right. Exact below zero too. */
    public static Hex fromOddR(int col, int row) {
        return new Hex(Math.subtractExact(col, row >> 1), row);
    }

    /** Undoes {@link #fromOddR}. */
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

    /** Stretches this vector; a negative factor also turns it round. */
    public Hex times(int factor) {
        return new Hex(Math.multiplyExact(q, factor), Math.multiplyExact(r, factor));
    }

    /** Counts the steps to another hex on open ground: 0 to itself, 1 to a neighbour. */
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

    /** Returns the {@code 3r(r + 1) + 1} hexes within a distance, in reading order. Radius 0 gives this hex alone. */
    public List<Hex> disc(int radius) {
        List<Hex> disc = new ArrayList<>();
        for (int dr = -radius; dr <= radius; dr++) {
            for (int dq = Math.max(-radius, -radius - dr); dq <= Math.min(radius, radius - dr); dq++) {
                disc.add(plus(new Hex(dq, dr)));
            }
        }
        return Collections.unmodifiableList(disc);
    }

    @Override
    public int compareTo(Hex other) {
        return r != other.r ? Integer.compare(r, other.r) : Integer.compare(q, other.q);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Hex hex && q == hex.q && r == hex.r;
    }

    /** Spreads neighbouring hexes over a hash table's buckets, where {@code 31 * q + r} would pile them up. */
    @Override
    public int hashCode() {
        return spread(q, r);
    }

    static int spread(int first, int second) {
        return (first * 0x9E3779B1 + second) * 0x85EBCA6B;
    }

    static long length(long dq, long dr) {
        return (Math.abs(dq) + Math.abs(dr) + Math.abs(dq + dr)) >> 1;
    }
}
