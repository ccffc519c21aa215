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

/** What one side remembers, and its routes over that. Only ground that it has seen is on its grid. */
final class Scouting {
    private static final int SIGHTING_KEEPS = 8;

    final MapMemory<Hex, Ground> ground = MapMemory.ofHexes(kind -> kind != Ground.WALL);
    final UnitMemory<Hex, Archer> enemies = UnitMemory.builder(
                    Topology.hexPlane(), Archer::position, (Archer archer) -> Archer.MOVEMENT_POINTS)
            .id(archer -> Optional.of(archer.id()))
            .maxAge(SIGHTING_KEEPS)
            .build();
    final Sight sight = Sight.blockedBy(hex -> ground.get(hex).orElse(Ground.GRASS) == Ground.WALL);

    private final GrowingGrid<Hex> grid = Grids.growingHexes();
    private final Blockers<Hex> inTheWay = Blockers.on(grid);
    final Pathfinder<Hex> ways = Pathfinder.on(
                    CostMap.of(grid, hex -> ground.get(hex).orElseThrow().points))
            .avoiding(inTheWay);

    void update(View view) {
        ground.update(view.turn(), view.ground().keySet(), view.ground());
        ground.changed().forEach(grid::add);
        enemies.update(view.turn(), view.ground().keySet(), view.enemies());
        enemies.forgetIf(enemy -> view.fallen().contains(enemy.id()));
        inTheWay.clear();
        view.enemies().forEach(enemy -> inTheWay.add(enemy.position(), Blocking.NO_PASS));
    }

    /** Adds the zones of control of the enemies in view. */
    Pathfinder<Hex> walking(View view) {
        return ways.withStepRule(Archer.walkingAmong(view.enemies()));
    }

    boolean canShoot(Hex from, Hex target) {
        return from.distanceTo(target) <= Archer.RANGE && sight.canSee(from, target);
    }

    /** Leads to a shot at an enemy in view, or to where one was lost from view, or else to the unexplored. */
    Goal<Hex> hunt(View view) {
        if (!view.enemies().isEmpty()) {
            return Goal.matching(hex -> view.enemies().stream().anyMatch(enemy -> canShoot(hex, enemy.position())));
        }
        List<Hex> lost = enemies.sightings().stream()
                .map(sighting -> sighting.value().position())
                .toList();
        return lost.isEmpty() ? Goal.withinAnyOf(ground.frontier(), 1) : Goal.withinAnyOf(lost, 1);
    }

    /** Plans all archers together, so that none walks into another. */
    Map<Archer, List<Hex>> march(View view, Function<Archer, Goal<Hex>> goal) {
        SquadPlan<Hex> plan = SquadPlanner.on(walking(view))
                .plan(view.own().stream()
                        .map(archer -> Member.of(archer.id(), archer.position(), Archer.MOVEMENT_POINTS)
                                .withGoal(goal.apply(archer)))
                        .toList());
        return view.own().stream().collect(toMap(archer -> archer, archer -> plan.path(archer.id())));
    }
}
