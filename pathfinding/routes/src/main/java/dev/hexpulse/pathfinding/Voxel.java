package dev.hexpulse.pathfinding;

import org.jspecify.annotations.Nullable;

/** A cell of a three-dimensional grid. A grid lists its voxels by {@code z}, then by {@code y}, then by {@code x}. */
public record Voxel(int x, int y, int z) {
    /** Returns this voxel moved by an offset. It ignores the edges of any grid. */
    public Voxel plus(Voxel step) {
        return new Voxel(Math.addExact(x, step.x), Math.addExact(y, step.y), Math.addExact(z, step.z));
    }

    /** Returns the offset from the other voxel to this one. */
    public Voxel minus(Voxel other) {
        return new Voxel(
                Math.subtractExact(x, other.x), Math.subtractExact(y, other.y), Math.subtractExact(z, other.z));
    }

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
