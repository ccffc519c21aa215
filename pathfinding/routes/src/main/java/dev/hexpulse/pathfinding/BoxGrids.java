package dev.hexpulse.pathfinding;

import dev.hexpulse.pathfinding.internal.cells.BoxCellIndex;

/**
 * Makes the grids of squares and cubes. It is separate from {@link Grids} so that a hex game never loads their classes.
 */
final class BoxGrids {
    private BoxGrids() {}

    static Grid<Square> squares(int width, int height, BoxCellIndex.Connectivity moves) {
        return new Grid<>(new BoxCellIndex<Square>(width, height, 1, moves) {
            @Override
            protected Square cell(int x, int y, int z) {
                return new Square(x, y);
            }

            @Override
            protected int coordinate(Square cell, int axis) {
                return axis == 0 ? cell.x() : axis == 1 ? cell.y() : 0;
            }
        });
    }

    static Grid<Voxel> voxels(int sizeX, int sizeY, int sizeZ) {
        return new Grid<>(new BoxCellIndex<Voxel>(sizeX, sizeY, sizeZ, BoxCellIndex.Connectivity.FACES) {
            @Override
            protected Voxel cell(int x, int y, int z) {
                return new Voxel(x, y, z);
            }

            @Override
            protected int coordinate(Voxel cell, int axis) {
                return axis == 0 ? cell.x() : axis == 1 ? cell.y() : cell.z();
            }
        });
    }
}
