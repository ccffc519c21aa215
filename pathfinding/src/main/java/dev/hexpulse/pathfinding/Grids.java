package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.Topology;

/**
 * Makes grids. A side below 1, or more than {@link Grid#MAX_CELLS} cells, is refused with an
 * {@link IllegalArgumentException}.
 */
public final class Grids {
    private Grids() {}

    /** Returns the hexes of an odd-r map, from column 0 and row 0. */
    public static Grid<Hex> hexRectangle(int width, int height) {
        return HexRowsGrid.rectangle(width, height);
    }

    /** Returns the hexes within a distance of a centre; radius 0 gives that hex alone. */
    public static Grid<Hex> hexagon(Hex center, int radius) {
        return HexRowsGrid.hexagon(center, radius);
    }

    /** Returns an empty grid to which hexes are added as they become known. */
    public static GrowingGrid<Hex> growingHexes() {
        return new GrowingGrid<>(Topology.hexPlane(), CellIndex.hexes());
    }
}
