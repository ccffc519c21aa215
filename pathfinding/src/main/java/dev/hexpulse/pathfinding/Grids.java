package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.HexShape;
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

    /** Returns exactly the given hexes, however they lie. Repeats are ignored. */
    public static Grid<Hex> hexSet(Iterable<Hex> hexes) {
        return filled(new ListedGrid<>(Topology.hexPlane(), CellIndex.hexes()), hexes);
    }

    /** Returns squares from (0, 0) that touch along their sides. */
    public static Grid<Square> square4(int width, int height) {
        return new SquareGrid(width, height, SquareGrid.Moves.SIDES);
    }

    /**
     * Returns squares from (0, 0) that also touch at their corners. A diagonal step costs no more, and may cut a
     * corner.
     */
    public static Grid<Square> square8(int width, int height) {
        return new SquareGrid(width, height, SquareGrid.Moves.SIDES_AND_CORNERS);
    }

    /** Like {@link #square4}, with opposite edges joined. For hexes, give a {@code Wraparound} to {@link #of}. */
    public static Grid<Square> torus(int width, int height) {
        return new SquareGrid(width, height, SquareGrid.Moves.SIDES_WRAPPED);
    }

    /** Returns cubes from (0, 0, 0) that touch along their six faces. */
    public static Grid<Voxel> voxels(int sizeX, int sizeY, int sizeZ) {
        return new VoxelGrid(sizeX, sizeY, sizeZ);
    }

    /**
     * Returns a grid of your own. Neighbours that are not among the cells are left out.
     *
     * @throws IllegalArgumentException if a cell is found to list a neighbour that does not list it back
     */
    public static <C> Grid<C> of(Topology<C> topology, Iterable<? extends C> cells) {
        return filled(new ListedGrid<>(topology, CellIndex.general(topology)), cells);
    }

    /** Like {@link #of}, but empty at first. */
    public static <C> GrowingGrid<C> growing(Topology<C> topology) {
        return new GrowingGrid<>(topology, CellIndex.general(topology));
    }

    private static <C> Grid<C> filled(ListedGrid<C> grid, Iterable<? extends C> cells) {
        if (cells instanceof HexShape shape) {
            Grid.requireWithinLimit((double) shape.size(), "the shape");
        }
        cells.forEach(grid::append);
        return grid;
    }

    /** Returns an empty grid to which hexes are added as they become known. */
    public static GrowingGrid<Hex> growingHexes() {
        return new GrowingGrid<>(Topology.hexPlane(), CellIndex.hexes());
    }
}
