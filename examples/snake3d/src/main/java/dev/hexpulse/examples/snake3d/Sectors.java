package dev.hexpulse.examples.snake3d;

import dev.hexpulse.pathfinding.Voxel;
import java.util.List;
import java.util.function.Predicate;

/** What a team sees: the sector of 30 voxels a side in which each head is, and the 26 around it. */
record Sectors(List<Voxel> heads) implements Predicate<Voxel> {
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
