package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.CostLayer;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.DistanceField;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.SearchResult;
import dev.hexpulse.pathfinding.Square;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Finds routes for one ant on one turn. It assumes that unknown cells can be entered. */
final class Navigator {
    /** How far a base shoots. The briefing leaves it out. */
    static final int BASE_RANGE = 6;

    private static final int SWAMP = 4;
    private static final int UNKNOWN = 2;
    private static final int LIKELY_WALL = 40;
    private static final int UNDER_FIRE = 12;
    private static final int LOST_LOAD = 1_000;

    private final Square here;
    private final Pathfinder<Square> ignoringFire;
    private final Pathfinder<Square> avoidingFire;
    private final DistanceField<Square> fromHere;

    Navigator(Grid<Square> torus, Briefing briefing, KnownMap knownMap, View view) {
        here = view.position();
        CostMap<Square> ground = ground(torus, knownMap, view.currentResourceValue() > 0);
        CostLayer<Square> fire = CostLayer.on(torus);
        knownMap.enemyBase()
                .ifPresent(base -> torus.within(base, BASE_RANGE).forEach(cell -> fire.add(cell, UNDER_FIRE)));
        for (View.Cell cell : view.aroundCells()) {
            if (briefing.antType() == AntType.WORKER
                    && torus.contains(cell.position())
                    && cell.ants().contains(new View.Ant(Side.ENEMY, AntType.SOLDIER))) {
                torus.within(cell.position(), briefing.attackDistance())
                        .forEach(near -> fire.add(near, UNDER_FIRE / 2));
            }
        }
        ignoringFire = Pathfinder.on(ground);
        avoidingFire = Pathfinder.on(ground.plus(fire));
        fromHere = avoidingFire.fieldFrom(List.of(here));
    }

    /**
     * Returns the cost of carrying a load home from each cell. A trap destroys the load, so a pile behind a trap is
     * useless.
     */
    static DistanceField<Square> loadedWayHome(Grid<Square> torus, KnownMap knownMap, Square base) {
        return Pathfinder.on(ground(torus, knownMap, true)).fieldTo(List.of(base));
    }

    private static CostMap<Square> ground(Grid<Square> torus, KnownMap knownMap, boolean loaded) {
        Function<Square, Optional<Ground>> likely = knownMap.likelyGround();
        boolean hasBorderWall = knownMap.seemsToHaveBorderWall();
        return CostMap.of(
                torus,
                cell -> likely.apply(cell)
                        .map(kind -> switch (kind) {
                            case WALL -> CostMap.IMPASSABLE;
                            case TRAP -> loaded ? LOST_LOAD : 1;
                            case SWAMP -> SWAMP;
                            case BASE, EMPTY -> 1;
                        })
                        .orElse(hasBorderWall && knownMap.isOnBorder(cell) ? LIKELY_WALL : UNKNOWN));
    }

    /** Returns the cost of the route to a cell, or a million if there is none. */
    int cost(Square cell) {
        return fromHere.cost(cell).orElse(1_000_000);
    }

    boolean isOpen(Square cell) {
        return ignoringFire.costs().get(cell) != CostMap.IMPASSABLE;
    }

    Square step(Goal<Square> goal) {
        return first(avoidingFire.find(here, goal));
    }

    Square stepUnderFire(Goal<Square> goal) {
        return first(ignoringFire.find(here, goal));
    }

    /** Returns the cost from every cell to the nearest goal, ignoring enemy fire. */
    DistanceField<Square> fieldTo(Collection<Square> goals) {
        return ignoringFire.fieldTo(goals);
    }

    private Square first(SearchResult<Square> result) {
        return result.route()
                .flatMap(route -> route.steps().stream().findFirst())
                .orElse(here);
    }
}
