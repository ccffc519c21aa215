package dev.hexpulse.examples.snake3d;

import static java.util.stream.Collectors.groupingBy;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.picture.Canvas;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.Voxel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Applies the game's rules, one tick at a time. */
final class Referee implements TurnGame<State, Orders> {
    private static final int TICK_MILLIS = 1_000;
    private static final int SNAKES_PER_TEAM = 3;
    static final int REVIVE_TICKS = 60;
    private static final int CELLS_PER_FRUIT = 2_000;
    private static final int TRIES_TO_PLACE = 50;

    final Voxel size;
    final List<SnakeState> snakes = new ArrayList<>();
    final Set<Voxel> fences;
    final FoodSupply foodSupply;
    final int[] points;
    final int[] illegal;
    private final int[] eaten;
    private final Grid<Voxel> grid;
    private final Random random;
    private final int ticks;
    int tick;

    Referee(InitialMap map, int teams, int ticks, Random random) {
        points = new int[teams];
        illegal = new int[teams];
        eaten = new int[teams];
        this.ticks = ticks;
        this.random = random;
        size = map.size();
        grid = Grids.voxels(size.x(), size.y(), size.z());
        fences = new LinkedHashSet<>(map.fences());
        foodSupply = new FoodSupply(size, random);
        map.food().forEach(cell -> foodSupply.place(cell, 1, true));
        IntStream.range(0, teams * SNAKES_PER_TEAM)
                .forEach(number -> snakes.add(new SnakeState(number / SNAKES_PER_TEAM, number)));
        respawnSnakesAndFood();
    }

    @Override
    public int seats() {
        return points.length;
    }

    @Override
    public boolean isOver() {
        return tick >= ticks;
    }

    private List<SnakeState> snakesOf(int team) {
        return snakes.subList(team * SNAKES_PER_TEAM, (team + 1) * SNAKES_PER_TEAM);
    }

    private void steer(int team, Orders orders) {
        Map<String, Voxel> directions = new HashMap<>();
        illegal[team] += orders.store(
                        snakesOf(team).stream().map(SnakeState::asOwn).toList(), directions)
                .size();
        snakesOf(team).forEach(snake -> snake.direction = directions.getOrDefault(snake.id, snake.direction));
    }

    private boolean isOpen(Voxel cell) {
        return grid.contains(cell) && !fences.contains(cell);
    }

    @Override
    public void step(Actions<Orders> orders) {
        IntStream.range(0, seats()).forEach(team -> steer(team, orders.get(team).orElse(Orders.NONE)));
        List<SnakeState> moving = snakes.stream()
                .filter(snake -> snake.isAlive() && !snake.direction.equals(SnakeState.STILL))
                .toList();
        moving.forEach(this::move);
        eat(moving);
        moving.stream().filter(this::crashes).toList().forEach(this::destroy);
        tick++;
        respawnSnakesAndFood();
    }

    private void move(SnakeState snake) {
        snake.cells.addFirst(snake.cells.getFirst().plus(snake.direction));
        snake.viewpoint = snake.cells.getFirst();
        snake.oldDirection = snake.direction;
        if (!foodSupply.cells().contains(snake.cells.getFirst())) {
            snake.cells.removeLast();
        }
    }

    private void eat(List<SnakeState> moving) {
        moving.stream()
                .filter(snake -> foodSupply.cells().contains(snake.cells.getFirst()))
                .collect(groupingBy(snake -> snake.cells.getFirst()))
                .forEach((cell, eaters) -> {
                    for (SnakeState snake : eaters) {
                        points[snake.team] += foodSupply.points(cell, level()) / eaters.size();
                        eaten[snake.team]++;
                    }
                    foodSupply.cells().remove(cell);
                });
    }

    private boolean crashes(SnakeState snake) {
        Voxel head = snake.cells.getFirst();
        List<SnakeState> hit = snakes.stream()
                .filter(other -> Collections.frequency(other.cells, head) > (other.equals(snake) ? 1 : 0))
                .toList();
        hit.stream().filter(other -> other.team != snake.team).forEach(other -> other.kills++);
        return !isOpen(head) || !hit.isEmpty();
    }

    private void destroy(SnakeState snake) {
        fences.remove(snake.cells.getFirst());
        snake.cells.clear();
        snake.deaths++;
        snake.revivesOn = tick + 1 + REVIVE_TICKS;
        points[snake.team] -= Math.max(0, (points[snake.team] + 5) / 10);
    }

    private void respawnSnakesAndFood() {
        for (SnakeState snake : snakes) {
            if (!snake.isAlive() && tick >= snake.revivesOn) {
                snake.direction = SnakeState.STILL;
                snake.oldDirection = SnakeState.STILL;
                emptyCell().ifPresent(cell -> {
                    snake.cells.add(cell);
                    snake.viewpoint = cell;
                });
            }
        }
        for (int missing =
                        10 + grid.size() / CELLS_PER_FRUIT - foodSupply.cells().size();
                missing > 0;
                missing--) {
            emptyCell().ifPresent(cell -> foodSupply.place(cell, level(), tick == 0));
        }
    }

    private Optional<Voxel> emptyCell() {
        return Stream.generate(() -> InitialMap.randomCell(size, random))
                .limit(TRIES_TO_PLACE)
                .filter(cell -> isOpen(cell)
                        && !foodSupply.cells().contains(cell)
                        && snakes.stream().noneMatch(snake -> snake.cells.contains(cell)))
                .findFirst();
    }

    private int level() {
        return 1 + (int) Math.min(9, 10L * tick / ticks);
    }

    @Override
    public State view(int team) {
        VisibleSectors inSight = new VisibleSectors(
                snakesOf(team).stream().map(snake -> snake.viewpoint).toList());
        List<Voxel> food = foodSupply.cells().stream().filter(inSight).toList();
        return new State(
                size,
                "team-" + team,
                points[team],
                fences.stream().filter(inSight).toList(),
                snakesOf(team).stream().map(SnakeState::asOwn).toList(),
                snakes.stream()
                        .filter(snake ->
                                snake.team != team && snake.cells.stream().anyMatch(inSight))
                        .map(SnakeState::asEnemy)
                        .toList(),
                food.stream()
                        .map(cell -> new State.Food(
                                cell,
                                foodSupply.is(cell, FoodSupply.Kind.SUSPICIOUS) ? 0 : foodSupply.points(cell, level()),
                                Optional.of(0)))
                        .toList(),
                Optional.of(new State.SpecialFood(
                        food.stream()
                                .filter(cell -> foodSupply.is(cell, FoodSupply.Kind.GOLDEN))
                                .toList(),
                        food.stream()
                                .filter(cell -> foodSupply.is(cell, FoodSupply.Kind.SUSPICIOUS))
                                .toList())),
                tick,
                REVIVE_TICKS,
                TICK_MILLIS,
                List.of());
    }

    @Override
    public long score(int team) {
        return points[team];
    }

    private int deaths(int team) {
        return snakesOf(team).stream().mapToInt(snake -> snake.deaths).sum();
    }

    /** Compares by points, then by food eaten, then by fewer deaths. */
    @Override
    public int compare(int team, int other) {
        return Arrays.compare(
                new int[] {points[team], eaten[team], -deaths(team)},
                new int[] {points[other], eaten[other], -deaths(other)});
    }

    @Override
    public void figures(int team, ObjLongConsumer<String> figures) {
        figures.accept("eaten", eaten[team]);
        figures.accept("deaths", deaths(team));
        figures.accept("illegal", illegal[team]);
    }

    @Override
    public void draw(Canvas canvas) {
        Renderer.draw(canvas.voxels(Voxel::x, Voxel::y, Voxel::z), this);
    }
}
