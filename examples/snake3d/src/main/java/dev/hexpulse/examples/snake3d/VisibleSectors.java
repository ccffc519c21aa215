package dev.hexpulse.examples.snake3d;

import dev.hexpulse.pathfinding.Voxel;
import java.util.List;
import java.util.function.Predicate;

/**
 * Tells which cells a team sees. The map is divided into sectors of 30 by 30 by 30 voxels. A head sees its own sector
 * and the 26 around it.
 */
record VisibleSectors(List<Voxel> heads) implements Predicate<Voxel> {
    private static final int SIDE = 30;

    @Override
    public boolean test(Voxel cell) {
        for (Voxel head : heads) {
            if (touch(head.x(), cell.x()) && touch(head.y(), cell.y()) && touch(head.z(), cell.z())) {
                return true;
            }
        }
        return false;
    }

    private static boolean touch(int one, int other) {
        return Math.abs(one / SIDE - other / SIDE) <= 1;
    }
}
