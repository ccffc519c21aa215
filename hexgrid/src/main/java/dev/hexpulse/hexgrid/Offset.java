package dev.hexpulse.hexgrid;

import org.jspecify.annotations.Nullable;

/**
 * A column and a row in a staggered layout, as many games and map files number their hexes. It has no arithmetic, on
 * purpose: what neighbours an offset cell depends on its row or column, so convert it to a {@link Hex} first.
 */
public record Offset(int col, int row) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Offset offset && col == offset.col && row == offset.row;
    }

    @Override
    public int hashCode() {
        return Hex.spread(col, row);
    }
}
