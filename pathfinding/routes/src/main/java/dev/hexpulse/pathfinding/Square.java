package dev.hexpulse.pathfinding;

import org.jspecify.annotations.Nullable;

/** A cell of a square grid or a torus. A grid lists its squares by {@code y}, then by {@code x}. */
public record Square(int x, int y) {
    /** Returns this square moved by an offset. It ignores the edges of any grid. */
    public Square plus(Square step) {
        return new Square(Math.addExact(x, step.x), Math.addExact(y, step.y));
    }

    /** Returns the offset from the other square to this one. It ignores wraparound. */
    public Square minus(Square other) {
        return new Square(Math.subtractExact(x, other.x), Math.subtractExact(y, other.y));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Square square && x == square.x && y == square.y;
    }

    /** Unlike a record's own hash code, it does not collide for nearby cells. */
    @Override
    public int hashCode() {
        return x * 0x9E3779B1 + y;
    }
}
