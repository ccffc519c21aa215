package dev.hexpulse.examples.snake3d;

import static java.util.Comparator.comparingInt;

import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.pathfinding.SearchResult;
import dev.hexpulse.pathfinding.Voxel;
import dev.hexpulse.pathfinding.assignment.Assignment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The example bot. It sends each snake to the food with the most points per step, and avoids dead ends. */
final class SnakeBot {
    private static final int TARGETS_PER_SNAKE = 4;
    private static final int LOOK_AHEAD = 4;
    private static final int ENOUGH_ROOM = 8;

    /** The cost of food is multiplied by this if an enemy is at least as near to it. */
    private static final int CONTESTED_FACTOR = 3;

    private final Navigator navigator;
    private final Voxel centre;

    SnakeBot(Voxel mapSize) {
        navigator = new Navigator(mapSize);
        centre = new Voxel(mapSize.x() / 2, mapSize.y() / 2, mapSize.z() / 2);
    }

    /** Returns a bot that takes the size of the map from its first state. */
    static Strategy<State, Orders> create() {
        Map<Voxel, SnakeBot> bySize = new HashMap<>();
        return state -> bySize.computeIfAbsent(state.mapSize(), SnakeBot::new).play(state);
    }

    Orders play(State state) {
        navigator.update(state);
        List<State.Snake> snakes = state.snakes().stream()
                .filter(snake -> snake.isAlive() && navigator.grid.contains(snake.head()))
                .toList();
        Map<Voxel, Integer> rivals = distancesOfRivals(state);
        List<Voxel> targets = snakes.stream()
                .flatMap(snake -> rivals.keySet().stream()
                        .sorted(comparingInt(target -> costPerPoint(snake, target, rivals)))
                        .limit(TARGETS_PER_SNAKE))
                .distinct()
                .toList();
        Assignment<State.Snake, Voxel> assignment = Assignment.cheapest(
                snakes, targets, target -> 1, (snake, target) -> costPerPoint(snake, target, rivals));

        List<Orders.Order> orders = new ArrayList<>();
        for (State.Snake snake : snakes) {
            // Food is worth most in the centre, so a snake without a target goes there.
            stepTowards(snake, assignment.targetOf(snake).orElse(centre))
                    .or(() -> safestStep(snake))
                    .ifPresent(next -> {
                        navigator.reserve(next, snake.geometry().size());
                        orders.add(new Orders.Order(snake.id(), next.minus(snake.head())));
                    });
        }
        return new Orders(orders);
    }

    /**
     * Returns the distance from the nearest enemy head to each piece of food that is worth points and is not in a dead
     * end.
     */
    private Map<Voxel, Integer> distancesOfRivals(State state) {
        List<Voxel> heads = state.enemies().stream()
                .flatMap(enemy -> enemy.geometry().stream().limit(1))
                .toList();
        Map<Voxel, Integer> distances = new LinkedHashMap<>();
        navigator.food.asMap().forEach((target, points) -> {
            if (points.value() > 0
                    && navigator.isOpen(target)
                    && navigator.grid.neighbors(target).stream()
                                    .filter(navigator::isOpen)
                                    .count()
                            > 1) {
                distances.put(
                        target,
                        heads.stream()
                                .mapToInt(head -> navigator.grid.distance(head, target))
                                .min()
                                .orElse(Integer.MAX_VALUE));
            }
        });
        return distances;
    }

    /** Returns the cost of fetching food, in thousandths of a tick per point. */
    private int costPerPoint(State.Snake snake, Voxel target, Map<Voxel, Integer> rivals) {
        int distance = navigator.grid.distance(snake.head(), target);
        int factor = rivals.getOrDefault(target, 0) <= distance ? CONTESTED_FACTOR : 1;
        return (int) Math.min(
                1e8,
                1000.0 * factor * (distance + 1) / navigator.food.get(target).orElse(1));
    }

    private Optional<Voxel> stepTowards(State.Snake snake, Voxel target) {
        SearchResult<Voxel> result =
                navigator.avoidingRisks().withClosestApproach().find(snake.head(), target);
        return result.route()
                .or(result::closestApproach)
                .flatMap(route -> route.steps().stream().findFirst())
                .filter(next -> navigator.avoidingRisks().canPass(next) && room(next) >= ENOUGH_ROOM);
    }

    private Optional<Voxel> safestStep(State.Snake snake) {
        return navigator.grid.neighbors(snake.head()).stream()
                .filter(next ->
                        navigator.isOpen(next) && navigator.avoidingObstacles().canPass(next))
                .max(comparingInt(next -> Math.min(room(next), ENOUGH_ROOM)
                        + (navigator.avoidingRisks().canPass(next) ? 2 : 0)));
    }

    private int room(Voxel cell) {
        return navigator.avoidingObstacles().range(cell, LOOK_AHEAD).cells().size();
    }
}
