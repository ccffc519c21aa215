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

/** The world as the pathfinder sees it: remembered fences and food, and bodies that clear with time. */
final class Space {
    /** Remembered food is soon eaten by someone. */
    private static final int FOOD_KEEPS = 60;

    /** Bounds a search for food that turns out to be walled in. */
    private static final int MAX_NODES = 10_000;

    final Grid<Voxel> grid;
    final ThingMemory<Voxel, Integer> food = ThingMemory.of(FOOD_KEEPS);
    private final ThingMemory<Voxel, Boolean> fences = ThingMemory.of();
    private final CostMap<Voxel> ground;
    private final Blockers<Voxel> bodies;
    private final Blockers<Voxel> risks;

    Space(Voxel size) {
        grid = Grids.voxels(size.x(), size.y(), size.z());
        ground = CostMap.of(grid, cell -> 1);
        bodies = Blockers.on(grid);
        risks = Blockers.on(grid);
    }

    void update(State state) {
        Sectors inSight = new Sectors(state.snakes().stream()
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

    /** The tail clears first. One tick is added, for a snake that grows or has not set off yet. */
    private void addBody(List<Voxel> geometry) {
        for (int part = 0; part < geometry.size(); part++) {
            bodies.add(geometry.get(part), Blocking.NO_PASS, 0, geometry.size() - 1 - part);
        }
    }

    /** Keeps the team's other snakes off the cell that one is about to enter. */
    void claim(Voxel cell, int length) {
        bodies.add(cell, Blocking.NO_PASS, 0, length);
    }

    boolean isOpen(Voxel cell) {
        return ground.get(cell) != CostMap.IMPASSABLE;
    }

    /** Avoids only what is certain to kill. */
    Pathfinder<Voxel> bold() {
        return Pathfinder.on(ground).avoiding(bodies).withoutWaiting().withMaxNodes(MAX_NODES);
    }

    /** Also avoids the cells that an enemy's head can take next, and food that costs points. */
    Pathfinder<Voxel> careful() {
        return bold().avoiding(risks);
    }
}
