package dev.hexpulse.hexgrid;

import org.jspecify.annotations.Nullable;

/**
 * Offset coordinates: a column and a row in an {@link OffsetLayout}, as many games and map files use them. This type
 * has no arithmetic, because the neighbours of a cell depend on whether its row or column is odd. Convert it to a
 * {@link Hex} first.
 */
public record Offset(int col, int row) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Offset offset && col == offset.col && row == offset.row;
    }

    @Override
    public int hashCode() {
        return Hex.mixHash(col, row);
    }
}
