package dev.hexpulse.pathfinding;

/** Cubes in a padded array. */
final class VoxelGrid extends Grid<Voxel> {
    private final int sizeX;
    private final int sizeY;
    private final int sizeZ;
    private final int row;
    private final int layer;
    private final Links links;

    VoxelGrid(int sizeX, int sizeY, int sizeZ) {
        requirePositive("sizeX", sizeX);
        requirePositive("sizeY", sizeY);
        requirePositive("sizeZ", sizeZ);
        requireWithinLimit((double) sizeX * sizeY * sizeZ, "a box of " + sizeX + " by " + sizeY + " by " + sizeZ);
        this.sizeX = sizeX;
        this.sizeY = sizeY;
        this.sizeZ = sizeZ;
        row = sizeX + 1;
        layer = row * (sizeY + 1);
        links = Links.shared(1, row, layer, -1, -row, -layer);
    }

    @Override
    public int size() {
        return sizeX * sizeY * sizeZ;
    }

    @Override
    public int distance(Voxel from, Voxel to) {
        return Math.toIntExact(steps(from.x(), from.y(), from.z(), to));
    }

    private static long steps(long x, long y, long z, Voxel to) {
        return Math.abs(x - to.x()) + Math.abs(y - to.y()) + Math.abs(z - to.z());
    }

    @Override
    int slots() {
        return layer * (sizeZ + 2);
    }

    @Override
    int indexOf(Voxel cell) {
        boolean inside =
                (cell.x() | cell.y() | cell.z()) >= 0 && cell.x() < sizeX && cell.y() < sizeY && cell.z() < sizeZ;
        return inside ? (cell.z() + 1) * layer + cell.y() * row + cell.x() : OUTSIDE;
    }

    @Override
    Voxel cellAt(int index) {
        return new Voxel(index % row, index % layer / row, index / layer - 1);
    }

    @Override
    boolean isCell(int index) {
        return contains(cellAt(index));
    }

    @Override
    Links links() {
        return links;
    }

    @Override
    int stepsTo(int index, Voxel target) {
        return (int) Math.min(Integer.MAX_VALUE, steps(index % row, index % layer / row, index / layer - 1L, target));
    }
}
