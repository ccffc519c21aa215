package dev.hexpulse.hexgrid;

import java.util.Iterator;

/** A block of columns and rows in an offset layout. */
final class RectangleShape extends HexShape {
    private final OffsetLayout layout;
    private final Offset topLeft;
    private final int width;
    private final int height;

    RectangleShape(OffsetLayout layout, Offset topLeft, int width, int height) {
        this.layout = layout;
        this.topLeft = topLeft;
        this.width = width;
        this.height = height;
    }

    @Override
    public long size() {
        return (long) width * height;
    }

    @Override
    public boolean contains(Hex hex) {
        long col = (long) hex.q() + (layout.isPointy() ? layout.axialShift(hex.r()) : 0) - topLeft.col();
        long row = (long) hex.r() + (layout.isPointy() ? 0 : layout.axialShift(hex.q())) - topLeft.row();
        return col >= 0 && col < width && row >= 0 && row < height;
    }

    @Override
    public Iterator<Hex> iterator() {
        return new ShapeIterator(0, width == 0 ? -1 : height - 1) {
            @Override
            long length(long row) {
                return width;
            }

            @Override
            Hex at(long row, long col) {
                return layout.toHex(Math.toIntExact(topLeft.col() + col), Math.toIntExact(topLeft.row() + row));
            }
        };
    }
}
