package dev.hexpulse.hexgrid;

/** A column and a row in a {@link DoubledLayout}. Their sum is always even. */
public record Doubled(int col, int row) {
    /**
     * Checks that a hex lies here.
     *
     * @throws IllegalArgumentException if the sum is odd
     */
    public Doubled {
        if (((col ^ row) & 1) != 0) {
            throw new IllegalArgumentException(
                    "doubled coordinates have an even sum, but (" + col + ", " + row + ") do not");
        }
    }
}
