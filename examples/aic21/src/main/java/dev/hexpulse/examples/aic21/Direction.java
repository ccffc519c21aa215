package dev.hexpulse.examples.aic21;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.hexpulse.pathfinding.Square;

/** A move. Up lowers y. The protocol sends the index of the constant. */
@JsonFormat(shape = JsonFormat.Shape.NUMBER)
enum Direction {
    STAY(0, 0),
    RIGHT(1, 0),
    UP(0, -1),
    LEFT(-1, 0),
    DOWN(0, 1);

    private final int dx;
    private final int dy;

    Direction(int dx, int dy) {
        this.dx = dx;
        this.dy = dy;
    }

    /** Returns {@code STAY} for an unknown number, as the official server does. */
    static Direction of(int number) {
        return number >= 0 && number < values().length ? values()[number] : STAY;
    }

    Square from(Square cell, int width, int height) {
        return new Square(Math.floorMod(cell.x() + dx, width), Math.floorMod(cell.y() + dy, height));
    }
}
