package dev.hexpulse.harness.internal.film;

import dev.hexpulse.hexgrid.Hex;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A hex in axial coordinates, a square or a voxel. */
public record FilmCell(int x, int y, int z) {
    static final Comparator<FilmCell> READING_ORDER =
            Comparator.comparingInt(FilmCell::z).thenComparingInt(FilmCell::y).thenComparingInt(FilmCell::x);

    /** Converts a hex. */
    public static FilmCell of(Hex hex) {
        return new FilmCell(hex.q(), hex.r(), 0);
    }

    FilmCell minus(FilmCell other) {
        return new FilmCell(x - other.x, y - other.y, z - other.z);
    }

    /** The default hash code of a record would put most cells of a map into a few buckets. */
    @Override
    public int hashCode() {
        return (x * 8191 + y) * 127 + z;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FilmCell spot && x == spot.x && y == spot.y && z == spot.z;
    }
}
