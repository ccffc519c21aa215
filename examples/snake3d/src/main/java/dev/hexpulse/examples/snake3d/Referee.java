package dev.hexpulse.examples.snake3d;

import static java.util.stream.Collectors.groupingBy;

import dev.hexpulse.examples.kit.Dice;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.Voxel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rules of play. */
final class Referee {
    static final int TEAMS = 8;
    static final List<Voxel> DIRECTIONS = List.of(
            new Voxel(1, 0, 0),
            new Voxel(-1, 0, 0),
            new Voxel(0, 1, 0),
            new Voxel(0, -1, 0),
            new Voxel(0, 0, 1),
            new Voxel(0, 0, -1));

    private static final int SNAKES_A_TEAM = 3;
    private static final int REVIVE_TICKS = 60;
    private static final int CELLS_FOR_A_FRUIT = 2_000;
    private static final int TRIES_TO_PLACE = 50;

    final Voxel size;
    final List<Body> snakes = new ArrayList<>();
    final Set<Voxel> fences;
    final Orchard orchard;
    final int[] points = new int[TEAMS];
    final int[] illegal = new int[TEAMS];
    private final int[] eaten = new int[TEAMS];
    private final Grid<Voxel> grid;
    private final Dice dice;
    private final int ticks;
    private int tick;

    Referee(Landscape map, int ticks, Dice dice) {
        this.ticks = ticks;
        this.dice = dice;
        size = map.size();
        grid = Grids.voxels(size.x(), size.y(), size.z());
        fences = new LinkedHashSet<>(map.fences());
        orchard = new Orchard(size, dice);
        map.food().forEach(cell -> orchard.plant(cell, 1, true));
        IntStream.range(0, TEAMS * SNAKES_A_TEAM)
                .forEach(number -> snakes.add(new Body(number / SNAKES_A_TEAM, number)));
        replenish();
    }

    boolean isOver() {
        return tick >= ticks;
    }

    /** Takes a team's orders, and returns what is wrong with them. */
    List<String> submit(int team, Orders orders) {
        List<String> errors = new ArrayList<>();
        for (Orders.Order order : orders.snakes()) {
            Body snake = snakes.stream()
                    .filter(own -> own.team == team && own.id.equals(order.id()))
                    .findFirst()
                    .orElse(null);
            if (snake == null || !snake.isAlive()) {
                errors.add("snake " + order.id() + (snake == null ? " not found" : " is dead"));
            } else if (allowedDirections(snake).contains(order.direction())) {
                snake.direction = order.direction();
            } else if (!order.direction().equals(Body.STILL)) {
                errors.add("invalid move for snake " + order.id());
            }
        }
        illegal[team] += errors.size();
        return errors;
    }

    static List<Voxel> allowedDirections(Body snake) {
        return DIRECTIONS.stream()
                .filter(step -> snake.cells.size() == 1
                        || !step.plus(snake.oldDirection).equals(Body.STILL))
                .toList();
    }

    boolean isOpen(Voxel cell) {
        return grid.contains(cell) && !fences.contains(cell);
    }

    void step() {
        List<Body> moving = snakes.stream()
                .filter(snake -> snake.isAlive() && !snake.direction.equals(Body.STILL))
                .toList();
        moving.forEach(this::move);
        eat(moving);
        moving.stream().filter(this::crashes).toList().forEach(this::destroy);
        tick++;
        replenish();
    }

    private void move(Body snake) {
        snake.cells.addFirst(snake.cells.getFirst().plus(snake.direction));
        snake.oldDirection = snake.direction;
        if (!orchard.cells().contains(snake.cells.getFirst())) {
            snake.cells.removeLast();
        }
    }

    private void eat(List<Body> moving) {
        moving.stream()
                .filter(snake -> orchard.cells().contains(snake.cells.getFirst()))
                .collect(groupingBy(snake -> snake.cells.getFirst()))
                .forEach((cell, eaters) -> {
                    for (Body snake : eaters) {
                        points[snake.team] += orchard.points(cell, level()) / eaters.size();
                        eaten[snake.team]++;
                    }
                    orchard.cells().remove(cell);
                });
    }

    private boolean crashes(Body snake) {
        Voxel head = snake.cells.getFirst();
        List<Body> hit = snakes.stream()
                .filter(other -> Collections.frequency(other.cells, head) > (other.equals(snake) ? 1 : 0))
                .toList();
        hit.stream().filter(other -> other.team != snake.team).forEach(other -> other.kills++);
        return !isOpen(head) || !hit.isEmpty();
    }

    private void destroy(Body snake) {
        fences.remove(snake.cells.getFirst());
        snake.cells.clear();
        snake.deaths++;
        snake.revivesOn = tick + 1 + REVIVE_TICKS;
        points[snake.team] -= Math.max(0, (points[snake.team] + 9) / 10);
    }

    private void replenish() {
        for (Body snake : snakes) {
            if (!snake.isAlive() && tick >= snake.revivesOn) {
                snake.direction = Body.STILL;
                snake.oldDirection = Body.STILL;
                emptyCell().ifPresent(snake.cells::add);
            }
        }
        for (int missing =
                        10 + grid.size() / CELLS_FOR_A_FRUIT - orchard.cells().size();
                missing > 0;
                missing--) {
            emptyCell().ifPresent(cell -> orchard.plant(cell, level(), tick == 0));
        }
    }

    private Optional<Voxel> emptyCell() {
        return Stream.generate(() -> Landscape.anywhere(size, dice))
                .limit(TRIES_TO_PLACE)
                .filter(cell -> isOpen(cell)
                        && !orchard.cells().contains(cell)
                        && snakes.stream().noneMatch(snake -> snake.cells.contains(cell)))
                .findFirst();
    }

    private int level() {
        return 1 + (int) Math.min(9, 10L * tick / ticks);
    }

    State state(int team, List<String> errors, int tickRemainMs) {
        Sectors inSight = new Sectors(snakes.stream()
                .filter(snake -> snake.team == team && snake.isAlive())
                .map(snake -> snake.cells.getFirst())
                .toList());
        List<Voxel> food = orchard.cells().stream().filter(inSight).toList();
        return new State(
                size,
                "team-" + team,
                points[team],
                fences.stream().filter(inSight).toList(),
                snakes.stream()
                        .filter(snake -> snake.team == team)
                        .map(Body::asOwn)
                        .toList(),
                snakes.stream()
                        .filter(snake ->
                                snake.team != team && snake.cells.stream().anyMatch(inSight))
                        .map(Body::asEnemy)
                        .toList(),
                food.stream()
                        .map(cell -> new State.Food(
                                cell,
                                orchard.is(cell, Orchard.Kind.SUSPICIOUS) ? 0 : orchard.points(cell, level()),
                                Optional.of(0)))
                        .toList(),
                Optional.of(new State.SpecialFood(
                        food.stream()
                                .filter(cell -> orchard.is(cell, Orchard.Kind.GOLDEN))
                                .toList(),
                        food.stream()
                                .filter(cell -> orchard.is(cell, Orchard.Kind.SUSPICIOUS))
                                .toList())),
                tick,
                REVIVE_TICKS,
                tickRemainMs,
                errors);
    }

    /** Orders teams from worst to best: by points, then food eaten, then the fewest deaths. */
    Comparator<Integer> standing() {
        return Comparator.<Integer>comparingInt(team -> points[team])
                .thenComparingInt(team -> eaten[team])
                .thenComparingInt(team -> -snakes.stream()
                        .filter(snake -> snake.team == team)
                        .mapToInt(snake -> snake.deaths)
                        .sum());
    }
}
