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

/** Sends each snake to the food that gives most points for the way, and never into a pocket that it cannot leave. */
final class SnakeBot {
    private static final int MEALS_COMPARED = 4;
    private static final int LOOK_AHEAD = 4;
    private static final int ENOUGH_ROOM = 8;

    /** Food that an enemy is nearer to counts for this much less. */
    private static final int CONTESTED = 3;

    private final Space space;
    private final Voxel centre;

    SnakeBot(Voxel mapSize) {
        space = new Space(mapSize);
        centre = new Voxel(mapSize.x() / 2, mapSize.y() / 2, mapSize.z() / 2);
    }

    /** Returns one that learns the size of the map from its first state. */
    static Strategy<State, Orders> create() {
        Map<Voxel, SnakeBot> bySize = new HashMap<>();
        return state -> bySize.computeIfAbsent(state.mapSize(), SnakeBot::new).play(state);
    }

    Orders play(State state) {
        space.update(state);
        List<State.Snake> snakes = state.snakes().stream()
                .filter(snake -> snake.isAlive() && space.grid.contains(snake.head()))
                .toList();
        Map<Voxel, Integer> rivals = distancesOfRivals(state);
        List<Voxel> meals = snakes.stream()
                .flatMap(snake -> rivals.keySet().stream()
                        .sorted(comparingInt(meal -> effort(snake, meal, rivals)))
                        .limit(MEALS_COMPARED))
                .distinct()
                .toList();
        Assignment<State.Snake, Voxel> menu =
                Assignment.cheapest(snakes, meals, meal -> 1, (snake, meal) -> effort(snake, meal, rivals));

        List<Orders.Order> orders = new ArrayList<>();
        for (State.Snake snake : snakes) {
            // Food is dearest in the centre, so that is the place to look for more.
            stepTowards(snake, menu.targetOf(snake).orElse(centre))
                    .or(() -> safestStep(snake))
                    .ifPresent(next -> {
                        space.claim(next, snake.geometry().size());
                        orders.add(new Orders.Order(snake.id(), next.minus(snake.head())));
                    });
        }
        return new Orders(orders);
    }

    /** Returns how near an enemy's head is to each meal that is worth eating, and has a way out. */
    private Map<Voxel, Integer> distancesOfRivals(State state) {
        List<Voxel> heads = state.enemies().stream()
                .flatMap(enemy -> enemy.geometry().stream().limit(1))
                .toList();
        Map<Voxel, Integer> distances = new LinkedHashMap<>();
        space.food.asMap().forEach((meal, points) -> {
            if (points.value() > 0
                    && space.isOpen(meal)
                    && space.grid.neighbors(meal).stream().filter(space::isOpen).count() > 1) {
                distances.put(
                        meal,
                        heads.stream()
                                .mapToInt(head -> space.grid.distance(head, meal))
                                .min()
                                .orElse(Integer.MAX_VALUE));
            }
        });
        return distances;
    }

    /** Returns the thousandths of a tick that each point takes. */
    private int effort(State.Snake snake, Voxel meal, Map<Voxel, Integer> rivals) {
        int distance = space.grid.distance(snake.head(), meal);
        int doubt = rivals.getOrDefault(meal, 0) <= distance ? CONTESTED : 1;
        return (int) Math.min(
                1e8, 1000.0 * doubt * (distance + 1) / space.food.get(meal).orElse(1));
    }

    private Optional<Voxel> stepTowards(State.Snake snake, Voxel target) {
        SearchResult<Voxel> result = space.careful().withClosestApproach().find(snake.head(), target);
        return result.route()
                .or(result::closestApproach)
                .flatMap(route -> route.steps().stream().findFirst())
                .filter(next -> space.careful().canPass(next) && room(next) >= ENOUGH_ROOM);
    }

    private Optional<Voxel> safestStep(State.Snake snake) {
        return space.grid.neighbors(snake.head()).stream()
                .filter(next -> space.isOpen(next) && space.bold().canPass(next))
                .max(comparingInt(next ->
                        Math.min(room(next), ENOUGH_ROOM) + (space.careful().canPass(next) ? 2 : 0)));
    }

    private int room(Voxel cell) {
        return space.bold().range(cell, LOOK_AHEAD).cells().size();
    }
}
