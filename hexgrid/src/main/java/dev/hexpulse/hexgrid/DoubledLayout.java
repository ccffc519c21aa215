package dev.hexpulse.hexgrid;

/**
 * The two layouts of doubled coordinates. They count in half hexes along one axis, so the offsets to the neighbours are
 * the same for every hex.
 */
public enum DoubledLayout {
    /** Pointy tops; the column grows by 2 from one hex of a row to the next. */
    DOUBLE_WIDTH,
    /** Flat tops; the row grows by 2 from one hex of a column to the next. */
    DOUBLE_HEIGHT;

    /** Converts doubled coordinates to a hex. It is the inverse of {@link #toDoubled}. */
    public Hex toHex(Doubled cell) {
        int half = (int) (((long) cell.col() - cell.row()) / 2);
        return this == DOUBLE_WIDTH ? new Hex(half, cell.row()) : new Hex(cell.col(), -half);
    }

    /** Returns the column and the row of a hex. */
    public Doubled toDoubled(Hex hex) {
        return this == DOUBLE_WIDTH
                ? new Doubled(Math.toIntExact(2L * hex.q() + hex.r()), hex.r())
                : new Doubled(hex.q(), Math.toIntExact(2L * hex.r() + hex.q()));
    }
}
