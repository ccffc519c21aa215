package dev.hexpulse.hexgrid;

import java.util.List;

/** The topology of the infinite hex plane. */
enum HexPlane implements Topology<Hex> {
    INSTANCE;

    @Override
    public List<Hex> neighbors(Hex cell) {
        return cell.neighbors();
    }

    @Override
    public int distance(Hex from, Hex to) {
        return from.distanceTo(to);
    }

    @Override
    public List<Hex> within(Hex center, int radius) {
        return center.disc(radius);
    }
}
