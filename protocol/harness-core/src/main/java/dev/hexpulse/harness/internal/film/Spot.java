package dev.hexpulse.harness.internal.film;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A hex in axial coordinates, a square or a voxel. */
record Spot(int x, int y, int z) {
    static final Comparator<Spot> READING_ORDER =
            Comparator.comparingInt(Spot::z).thenComparingInt(Spot::y).thenComparingInt(Spot::x);

    Spot minus(Spot other) {
        return new Spot(x - other.x, y - other.y, z - other.z);
    }

    /** A record's own would put most of a map into a few buckets. */
    @Override
    public int hashCode() {
        return (x * 8191 + y) * 127 + z;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Spot spot && x == spot.x && y == spot.y && z == spot.z;
    }
}
