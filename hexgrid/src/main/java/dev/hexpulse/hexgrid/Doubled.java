package dev.hexpulse.hexgrid;

/** A column and a row in a {@link DoubledLayout}. Their sum is always even. */
public record Doubled(int col, int row) {
    /**
     * Checks that the column and the row are those of a hex.
     *
     * @throws IllegalArgumentException if the sum is odd
     */
    public Doubled {
        if (((col ^ row) & 1) != 0) {
            throw new IllegalArgumentException(
                    "doubled coordinates must have an even sum, but (" + col + ", " + row + ") do not");
        }
    }
}
