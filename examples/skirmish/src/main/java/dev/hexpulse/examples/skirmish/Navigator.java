package dev.hexpulse.examples.skirmish;

import static java.util.stream.Collectors.toMap;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.Topology;
import dev.hexpulse.hexgrid.memory.MapMemory;
import dev.hexpulse.hexgrid.memory.UnitMemory;
import dev.hexpulse.hexgrid.sight.Sight;
import dev.hexpulse.pathfinding.Blockers;
import dev.hexpulse.pathfinding.Blocking;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.GrowingGrid;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.squad.Member;
import dev.hexpulse.pathfinding.squad.SquadPlan;
import dev.hexpulse.pathfinding.squad.SquadPlanner;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Remembers what one side has seen, and plans routes on it. Its grid holds only the hexes that the side has seen. */
final class Navigator {
    private static final int MAX_SIGHTING_AGE = 8;

    final MapMemory<Hex, Ground> ground = MapMemory.ofHexes(kind -> kind != Ground.WALL);
    final UnitMemory<Hex, Archer> enemies = UnitMemory.builder(
                    Topology.hexPlane(), Archer::position, (Archer archer) -> Archer.MOVEMENT_POINTS)
            .id(archer -> Optional.of(archer.id()))
            .maxAge(MAX_SIGHTING_AGE)
            .build();
    final Sight sight = Sight.blockedBy(hex -> ground.get(hex).orElse(Ground.GRASS) == Ground.WALL);

    private final GrowingGrid<Hex> grid = Grids.growingHexes();
    private final Blockers<Hex> enemyCells = Blockers.on(grid);
    final Pathfinder<Hex> pathfinder = Pathfinder.on(
                    CostMap.of(grid, hex -> ground.get(hex).orElseThrow().points))
            .avoiding(enemyCells);

    void update(View view) {
        ground.update(view.turn(), view.ground().keySet(), view.ground());
        ground.changed().forEach(grid::add);
        enemies.update(view.turn(), view.ground().keySet(), view.enemies());
        enemies.forgetIf(enemy -> view.dead().contains(enemy.id()));
        enemyCells.clear();
        view.enemies().forEach(enemy -> enemyCells.add(enemy.position(), Blocking.NO_PASS));
    }

    /** Returns a pathfinder that obeys the zones of control of the enemies in view. */
    Pathfinder<Hex> walking(View view) {
        return pathfinder.withStepRule(Archer.walkingAmong(view.enemies()));
    }

    boolean canShoot(Hex from, Hex target) {
        return from.distanceTo(target) <= Archer.RANGE && sight.canSee(from, target);
    }

    /**
     * Returns a goal: a hex from which to shoot at an enemy in view, else the place where an enemy was last seen, else
     * the edge of the explored area.
     */
    Goal<Hex> attackGoal(View view) {
        if (!view.enemies().isEmpty()) {
            return Goal.matching(hex -> view.enemies().stream().anyMatch(enemy -> canShoot(hex, enemy.position())));
        }
        List<Hex> lost = enemies.sightings().stream()
                .map(sighting -> sighting.value().position())
                .toList();
        return lost.isEmpty() ? Goal.withinAnyOf(ground.frontier(), 1) : Goal.withinAnyOf(lost, 1);
    }

    /** Plans all archers together, so that none walks into another. */
    Map<Archer, List<Hex>> planMoves(View view, Function<Archer, Goal<Hex>> goal) {
        SquadPlan<Hex> plan = SquadPlanner.on(walking(view))
                .plan(view.own().stream()
                        .map(archer -> Member.of(archer.id(), archer.position(), Archer.MOVEMENT_POINTS)
                                .withGoal(goal.apply(archer)))
                        .toList());
        return view.own().stream().collect(toMap(archer -> archer, archer -> plan.path(archer.id())));
    }
}
