package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.HexShape;
import dev.hexpulse.hexgrid.Topology;
import dev.hexpulse.pathfinding.internal.cells.BoxCellIndex;
import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.cells.HexCellIndex;
import dev.hexpulse.pathfinding.internal.cells.TopologyCellIndex;

/**
 * Factory methods for grids. They throw {@link IllegalArgumentException} if a side is shorter than 1, or the grid would
 * have more than {@link Grid#MAX_CELLS} cells.
 */
public final class Grids {
    private Grids() {}

    /** Returns the hexes of an odd-r map, from column 0 and row 0. */
    public static Grid<Hex> hexRectangle(int width, int height) {
        CellIndex.requireWithinLimit(
                (double) Grid.requirePositive("width", width) * Grid.requirePositive("height", height));
        HexCellIndex cells = new HexCellIndex();
        for (int at = 0; at < width * height; at++) {
            cells.add(Hex.fromOddR(at % width, at / width));
        }
        return new Grid<>(cells);
    }

    /** Returns the hexes within a distance of a centre; radius 0 gives that hex alone. */
    public static Grid<Hex> hexagon(Hex center, int radius) {
        if (radius < 0) {
            throw new IllegalArgumentException("a radius cannot be negative, but is " + radius);
        }
        CellIndex.requireWithinLimit(3.0 * radius * (radius + 1.0) + 1);
        HexCellIndex cells = new HexCellIndex();
        for (int r = -radius; r <= radius; r++) {
            for (int q = -radius - Math.min(r, 0); q <= radius - Math.max(r, 0); q++) {
                cells.add(center.plus(new Hex(q, r)));
            }
        }
        return new Grid<>(cells);
    }

    /** Returns exactly the given hexes, in any shape and however far apart. Duplicates are ignored. */
    public static Grid<Hex> hexSet(Iterable<Hex> hexes) {
        return filled(new HexCellIndex(), hexes);
    }

    /** Returns a grid of squares, from (0, 0), with four neighbours each. */
    public static Grid<Square> square4(int width, int height) {
        return squares(width, height, BoxCellIndex.Connectivity.SIDES);
    }

    /**
     * Returns a grid of squares, from (0, 0), with eight neighbours each. A diagonal step costs the same as a straight
     * one, and may pass the corner of an impassable square.
     */
    public static Grid<Square> square8(int width, int height) {
        return squares(width, height, BoxCellIndex.Connectivity.SIDES_AND_CORNERS);
    }

    /** Like {@link #square4}, with opposite edges joined. For hexes, give a {@code Wraparound} to {@link #of}. */
    public static Grid<Square> torus(int width, int height) {
        return squares(width, height, BoxCellIndex.Connectivity.WRAPPED);
    }

    private static Grid<Square> squares(int width, int height, BoxCellIndex.Connectivity moves) {
        return BoxGrids.squares(Grid.requirePositive("width", width), Grid.requirePositive("height", height), moves);
    }

    /** Returns a grid of cubes, from (0, 0, 0), with six neighbours each. */
    public static Grid<Voxel> voxels(int sizeX, int sizeY, int sizeZ) {
        return BoxGrids.voxels(
                Grid.requirePositive("sizeX", sizeX),
                Grid.requirePositive("sizeY", sizeY),
                Grid.requirePositive("sizeZ", sizeZ));
    }

    /**
     * Returns a grid of the given cells, with your own definition of neighbours and distance. Neighbours that are not
     * among the cells are left out.
     *
     * @throws IllegalArgumentException if a cell is found to list a neighbour that does not list it back
     */
    public static <C> Grid<C> of(Topology<C> topology, Iterable<? extends C> cells) {
        return filled(TopologyCellIndex.of(topology), cells);
    }

    /** Like {@link #of}, but empty at first. */
    public static <C> GrowingGrid<C> growing(Topology<C> topology) {
        return new GrowingGrid<>(TopologyCellIndex.of(topology));
    }

    private static <C> Grid<C> filled(CellIndex<C> indices, Iterable<? extends C> cells) {
        if (cells instanceof HexShape shape) {
            CellIndex.requireWithinLimit((double) shape.size());
        }
        for (C cell : cells) {
            indices.add(cell);
        }
        return new Grid<>(indices);
    }

    /** Returns an empty grid to which hexes are added as they become known. */
    public static GrowingGrid<Hex> growingHexes() {
        return new GrowingGrid<>(new HexCellIndex());
    }
}
