package dev.hexpulse.hexgrid;

/** The four ways to number hexes by column and row. The conversions are also correct for negative coordinates. */
public enum OffsetLayout {
    /** Pointy tops; odd rows sit half a hex to the right. */
    ODD_R(true, 0),
    /** Pointy tops; even rows sit half a hex to the right. */
    EVEN_R(true, 1),
    /** Flat tops; odd columns sit half a hex lower. */
    ODD_Q(false, 0),
    /** Flat tops; even columns sit half a hex lower. */
    EVEN_Q(false, 1);

    private final boolean pointy;
    private final int rounding;

    OffsetLayout(boolean pointy, int rounding) {
        this.pointy = pointy;
        this.rounding = rounding;
    }

    /** Tells whether hexes have pointy tops, so that rows are straight; otherwise columns are. */
    public boolean isPointy() {
        return pointy;
    }

    /** Returns the hex at a column and a row. */
    public Hex toHex(int col, int row) {
        return pointy
                ? new Hex(Math.subtractExact(col, axialShift(row)), row)
                : new Hex(col, Math.subtractExact(row, axialShift(col)));
    }

    /** Converts offset coordinates to a hex. It is the inverse of {@link #toOffset}. */
    public Hex toHex(Offset cell) {
        return toHex(cell.col(), cell.row());
    }

    /** Returns the column and the row of a hex. */
    public Offset toOffset(Hex hex) {
        return pointy
                ? new Offset(Math.addExact(hex.q(), axialShift(hex.r())), hex.r())
                : new Offset(hex.q(), Math.addExact(hex.r(), axialShift(hex.q())));
    }

    /**
     * Returns the difference between the offset and the axial coordinate in a row or column. It uses a bit shift,
     * because a division would round towards zero and be wrong for negative odd numbers.
     */
    int axialShift(int line) {
        return (int) (((long) line + rounding) >> 1);
    }
}
