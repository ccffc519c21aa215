package dev.hexpulse.pathfinding;

import org.jspecify.annotations.Nullable;

/** A cell of a three-dimensional grid. Reading order is by {@code z}, then by {@code y}, then by {@code x}. */
public record Voxel(int x, int y, int z) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Voxel voxel && x == voxel.x && y == voxel.y && z == voxel.z;
    }

    /** Unlike a record's own hash code, it does not collide for nearby cells. */
    @Override
    public int hashCode() {
        return x * 0x9E3779B1 + y * 0x85EBCA6B + z;
    }
}
