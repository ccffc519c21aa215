package dev.hexpulse.examples.snake3d;

import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.Voxel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;

/** Two simple bots, which look one step ahead. */
final class SimpleBots {
    private SimpleBots() {}

    /**
     * Moves at random, but avoids fences and the map's edges. Otherwise its snakes would be dead for most of the round.
     */
    static Strategy<State, Orders> random(long seed) {
        Random random = new Random(seed);
        return state ->
                steer(state, new HashSet<>(state.fences()), (snake, steps) -> steps.get(random.nextInt(steps.size())));
    }

    /** Moves straight to the nearest food that is worth points, or else to the centre. It also avoids snakes. */
    static Orders greedy(State state) {
        Set<Voxel> taken = new HashSet<>(state.fences());
        state.snakes().forEach(snake -> taken.addAll(snake.geometry()));
        state.enemies().forEach(enemy -> taken.addAll(enemy.geometry()));
        Voxel size = state.mapSize();
        return steer(state, taken, (snake, steps) -> {
            Voxel meal = state.food().stream()
                    .filter(food -> food.points() > 0)
                    .map(State.Food::position)
                    .min(Comparator.comparingInt(cell -> distance(snake.head(), cell)))
                    .orElse(new Voxel(size.x() / 2, size.y() / 2, size.z() / 2));
            Voxel step = Collections.min(
                    steps, Comparator.comparingInt(way -> distance(snake.head().plus(way), meal)));
            taken.add(snake.head().plus(step));
            return step;
        });
    }

    private static int distance(Voxel from, Voxel to) {
        return Math.abs(from.x() - to.x()) + Math.abs(from.y() - to.y()) + Math.abs(from.z() - to.z());
    }

    private static Orders steer(State state, Set<Voxel> taken, BiFunction<State.Snake, List<Voxel>, Voxel> choice) {
        Grid<Voxel> grid = Grids.voxels(
                state.mapSize().x(), state.mapSize().y(), state.mapSize().z());
        List<Orders.Order> orders = new ArrayList<>();
        for (State.Snake snake :
                state.snakes().stream().filter(State.Snake::isAlive).toList()) {
            List<Voxel> steps = snake.allowedDirections().stream()
                    .filter(step -> grid.contains(snake.head().plus(step))
                            && !taken.contains(snake.head().plus(step)))
                    .toList();
            if (!steps.isEmpty()) {
                orders.add(new Orders.Order(snake.id(), choice.apply(snake, steps)));
            }
        }
        return new Orders(orders);
    }
}
