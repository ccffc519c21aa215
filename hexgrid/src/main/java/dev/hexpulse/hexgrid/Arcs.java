package dev.hexpulse.hexgrid;

import java.util.Iterator;

/** The same slice of several rings around one centre: a ring, a spiral or a wedge. */
final class Arcs extends HexShape {
    private final Hex center;
    private final int inner;
    private final int outer;
    private final int firstSide;
    private final int sixths;

    /** How many steps past its first corner each whole ring starts. */
    private final int headStart;

    Arcs(Hex center, int inner, int outer, Direction first, int sixths, int headStart) {
        this.headStart = headStart;
        this.center = center;
        this.inner = inner;
        this.outer = outer;
        this.firstSide = Direction.ALL.indexOf(first);
        this.sixths = sixths;
    }

    /** Counts the steps along its ring, clockwise from due east, to a vector other than zero. */
    static long position(long dq, long dr) {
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
        return radius == 0 || Math.floorMod(position(dq, dr) - firstSide * radius, 6 * radius) <= sixths * radius;
    }

    @Override
    public Iterator<Hex> iterator() {
        return new Walk(inner, outer) {
            @Override
            long length(long radius) {
                return sixths < 6 || radius == 0 ? sixths * radius + 1 : 6 * radius;
            }

            @Override
            Hex at(long radius, long step) {
                if (radius == 0) {
                    return center;
                }
                int side = firstSide + (int) ((step + headStart) / radius);
                Direction corner = Direction.ALL.get(side % 6);
                Direction along = Direction.ALL.get((side + 2) % 6);
                long past = (step + headStart) % radius;
                return center.plus(corner.dq * radius + along.dq * past, corner.dr * radius + along.dr * past);
            }
        };
    }
}
