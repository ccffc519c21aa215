package dev.hexpulse.hexgrid.wrap;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.Offset;
import dev.hexpulse.hexgrid.OffsetLayout;

/** A rectangular map that wraps around: a cylinder or a torus. */
final class WrappedRectangle extends Wraparound {
    static final int UNBOUNDED = 0;

    private final OffsetLayout layout;
    private final int width;
    private final int height;

    WrappedRectangle(OffsetLayout layout, int width, int height) {
        this.layout = layout;
        this.width = width;
        this.height = height;
    }

    @Override
    public Hex wrap(Hex hex) {
        Offset cell = layout.toOffset(hex);
        return layout.toHex(
                Math.floorMod(cell.col(), width), height == UNBOUNDED ? cell.row() : Math.floorMod(cell.row(), height));
    }

    @Override
    public Hex nearestImage(Hex from, Hex to) {
        Hex direct = wrap(to).minus(wrap(from));
        Hex nearest = direct;
        for (int down = -1; down <= 1; down++) {
            for (int across = -1; across <= 1; across++) {
                Hex image = direct.plus(layout.toHex(across * width, down * height));
                if (image.distanceTo(Hex.ORIGIN) < nearest.distanceTo(Hex.ORIGIN)) {
                    nearest = image;
                }
            }
        }
        return from.plus(nearest);
    }
}
