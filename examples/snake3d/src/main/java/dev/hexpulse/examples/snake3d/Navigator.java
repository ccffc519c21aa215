package dev.hexpulse.examples.snake3d;

import dev.hexpulse.hexgrid.memory.ThingMemory;
import dev.hexpulse.pathfinding.Blockers;
import dev.hexpulse.pathfinding.Blocking;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.Voxel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Remembers fences and food, and provides pathfinders. A snake's body blocks a cell only until its tail has passed. */
final class Navigator {
    /** Forgets food after this many ticks out of sight, since another snake has probably eaten it. */
    private static final int MAX_FOOD_AGE = 60;

    /** Limits the search, in case the food cannot be reached. */
    private static final int MAX_NODES = 10_000;

    final Grid<Voxel> grid;
    final ThingMemory<Voxel, Integer> food = ThingMemory.of(MAX_FOOD_AGE);
    private final ThingMemory<Voxel, Boolean> fences = ThingMemory.of();
    private final CostMap<Voxel> ground;
    private final Blockers<Voxel> bodies;
    private final Blockers<Voxel> risks;

    Navigator(Voxel size) {
        grid = Grids.voxels(size.x(), size.y(), size.z());
        ground = CostMap.of(grid, cell -> 1);
        bodies = Blockers.on(grid);
        risks = Blockers.on(grid);
    }

    void update(State state) {
        VisibleSectors inSight = new VisibleSectors(state.snakes().stream()
                .filter(State.Snake::isAlive)
                .map(State.Snake::head)
                .toList());
        fences.updateWhere(state.turn(), inSight, byCell(state.fences(), cell -> cell, cell -> true));
        food.updateWhere(state.turn(), inSight, byCell(state.food(), State.Food::position, State.Food::points));
        fences.changed().forEach(cell -> ground.set(cell, fences.get(cell).isPresent() ? CostMap.IMPASSABLE : 1));

        bodies.clear();
        risks.clear();
        state.snakes().forEach(snake -> addBody(snake.geometry()));
        for (State.Enemy enemy : state.enemies()) {
            addBody(enemy.geometry());
            enemy.geometry().stream()
                    .limit(1)
                    .flatMap(head -> grid.neighbors(head).stream())
                    .forEach(cell -> risks.add(cell, Blocking.NO_PASS, 0, 0));
        }
        state.food().stream()
                .filter(meal -> meal.points() < 0)
                .forEach(meal -> risks.add(meal.position(), Blocking.NO_PASS));
    }

    private <T, V> Map<Voxel, V> byCell(List<T> things, Function<T, Voxel> cell, Function<T, V> value) {
        Map<Voxel, V> map = new LinkedHashMap<>();
        things.stream()
                .filter(thing -> grid.contains(cell.apply(thing)))
                .forEach(thing -> map.put(cell.apply(thing), value.apply(thing)));
        return map;
    }

    /**
     * Blocks a snake's cells. The tail becomes free first. Each cell is blocked one tick longer, in case the snake
     * grows or is not moving yet.
     */
    private void addBody(List<Voxel> geometry) {
        for (int part = 0; part < geometry.size(); part++) {
            bodies.add(geometry.get(part), Blocking.NO_PASS, 0, geometry.size() - 1 - part);
        }
    }

    /** Reserves the cell that a snake is about to enter, so that the team's other snakes avoid it. */
    void reserve(Voxel cell, int length) {
        bodies.add(cell, Blocking.NO_PASS, 0, length);
    }

    boolean isOpen(Voxel cell) {
        return ground.get(cell) != CostMap.IMPASSABLE;
    }

    /** Returns a pathfinder that avoids only fences and bodies. */
    Pathfinder<Voxel> avoidingObstacles() {
        return Pathfinder.on(ground).avoiding(bodies).withoutWaiting().withMaxNodes(MAX_NODES);
    }

    /**
     * Returns a pathfinder that also avoids the cells that an enemy's head can enter next, and food with negative
     * points.
     */
    Pathfinder<Voxel> avoidingRisks() {
        return avoidingObstacles().avoiding(risks);
    }
}
