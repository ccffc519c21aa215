package dev.hexpulse.examples.snake3d;

import dev.hexpulse.pathfinding.Voxel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The bot's request. With an empty list it only asks for the state. */
record Orders(List<Order> snakes) {
    static final Orders NONE = new Orders(List.of());
    static final List<Voxel> DIRECTIONS = List.of(
            new Voxel(1, 0, 0),
            new Voxel(-1, 0, 0),
            new Voxel(0, 1, 0),
            new Voxel(0, -1, 0),
            new Voxel(0, 0, 1),
            new Voxel(0, 0, -1));

    /** The direction is one step along one axis. */
    record Order(String id, Voxel direction) {}

    /**
     * Puts each valid order into {@code directions}, by snake id, and returns an error message for each invalid one.
     */
    List<String> store(List<State.Snake> team, Map<String, Voxel> directions) {
        List<String> errors = new ArrayList<>();
        for (Order order : snakes) {
            Optional<State.Snake> snake =
                    team.stream().filter(own -> own.id().equals(order.id())).findFirst();
            if (snake.isEmpty() || !snake.get().isAlive()) {
                errors.add("snake " + order.id() + (snake.isEmpty() ? " not found" : " is dead"));
            } else if (snake.get().allowedDirections().contains(order.direction())) {
                directions.put(order.id(), order.direction());
            } else if (!order.direction().equals(SnakeState.STILL)) {
                errors.add("invalid move for snake " + order.id());
            }
        }
        return errors;
    }
}
