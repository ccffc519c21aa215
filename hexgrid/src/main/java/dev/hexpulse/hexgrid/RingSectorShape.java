package dev.hexpulse.hexgrid;

import java.util.Iterator;

/** The same sector of several rings around one centre. It implements rings, spirals and wedges. */
final class RingSectorShape extends HexShape {
    private final Hex center;
    private final int inner;
    private final int outer;
    private final int firstSide;
    private final int sixths;

    /** Each full ring starts this many steps after its first corner. */
    private final int startOffset;

    RingSectorShape(Hex center, int inner, int outer, Direction first, int sixths, int startOffset) {
        this.startOffset = startOffset;
        this.center = center;
        this.inner = inner;
        this.outer = outer;
        this.firstSide = Direction.ALL.indexOf(first);
        this.sixths = sixths;
    }

    /** Returns the index of a non-zero vector on its ring. The index is 0 in the east and grows clockwise. */
    static long indexOnRing(long dq, long dr) {
        long radius = Hex.length(dq, dr);
        long q = dq;
        long r = dr;
        int side = 0;
        for (; q <= 0 || r < 0; side++) {
            long s = -q - r;
            r = -q;
            q = -s;
        }
        return side * radius + r;
    }

    @Override
    public long size() {
        long rings = Math.max(0, (long) outer - inner + 1);
        long radii = rings * ((long) inner + outer) / 2;
        long rays = sixths < 6 ? rings : inner == 0 ? 1 : 0;
        return Math.addExact(Math.multiplyExact(radii, sixths), rays);
    }

    @Override
    public boolean contains(Hex hex) {
        long dq = (long) hex.q() - center.q();
        long dr = (long) hex.r() - center.r();
        long radius = Hex.length(dq, dr);
        if (radius < inner || radius > outer) {
            return false;
        }
        return radius == 0 || Math.floorMod(indexOnRing(dq, dr) - firstSide * radius, 6 * radius) <= sixths * radius;
    }

    @Override
    public Iterator<Hex> iterator() {
        return new ShapeIterator(inner, outer) {
            @Override
            long length(long radius) {
                return sixths < 6 || radius == 0 ? sixths * radius + 1 : 6 * radius;
            }

            @Override
            Hex at(long radius, long step) {
                if (radius == 0) {
                    return center;
                }
                int side = firstSide + (int) ((step + startOffset) / radius);
                Direction corner = Direction.ALL.get(side % 6);
                Direction along = Direction.ALL.get((side + 2) % 6);
                long stepsFromCorner = (step + startOffset) % radius;
                return center.plus(
                        corner.dq * radius + along.dq * stepsFromCorner,
                        corner.dr * radius + along.dr * stepsFromCorner);
            }
        };
    }
}
