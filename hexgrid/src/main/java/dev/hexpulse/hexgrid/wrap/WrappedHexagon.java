package dev.hexpulse.hexgrid.wrap;

import dev.hexpulse.hexgrid.Hex;

/**
 * A hexagonal map of radius n that wraps around. Its copies tile the plane, and their centres form a lattice, spanned
 * by (2n + 1, -n) and (n, n + 1).
 */
final class WrappedHexagon extends Wraparound {
    private final Hex center;
    private final long radius;

    WrappedHexagon(Hex center, int radius) {
        this.center = center;
        this.radius = radius;
    }

    @Override
    public Hex wrap(Hex hex) {
        return nearestImage(center, hex);
    }

    @Override
    public Hex nearestImage(Hex from, Hex to) {
        long n = radius;
        long q = (long) to.q() - from.q();
        long r = (long) to.r() - from.r();
        long area = Math.multiplyExact(3 * n, n + 1) + 1;
        long first = Math.floorDiv(Math.subtractExact(q * (n + 1), r * n), area);
        long second = Math.floorDiv(Math.addExact(q * n, Math.multiplyExact(r, 2 * n + 1)), area);
        // The hex lies in one parallelogram of the lattice. One of its four corners is the centre of the copy that
        // holds the hex.
        for (int corner = 0; ; corner++) {
            long a = first + (corner & 1);
            long b = second + (corner >> 1);
            long restQ = q - a * (2 * n + 1) - b * n;
            long restR = r + a * n - b * (n + 1);
            if (corner == 3 || Math.max(Math.abs(restQ + restR), Math.max(Math.abs(restQ), Math.abs(restR))) <= n) {
                return from.plus(new Hex((int) restQ, (int) restR));
            }
        }
    }
}
