package dev.hexpulse.examples.snake3d;

import dev.hexpulse.pathfinding.Voxel;
import java.util.List;

/** The request. Without any order it only asks for the state. */
record Orders(List<Order> snakes) {
    static final Orders NONE = new Orders(List.of());

    /** The direction is one step along one axis. */
    record Order(String id, Voxel direction) {}
}
