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

/** The routes of one ant on one turn. Unknown ground is hoped to be open. */
final class Ways {
    /** How far a base shoots. The briefing leaves it out. */
    static final int BASE_RANGE = 6;

    private static final int SWAMP = 4;
    private static final int UNKNOWN = 2;
    private static final int LIKELY_WALL = 40;
    private static final int UNDER_FIRE = 12;
    private static final int LOST_LOAD = 1_000;

    private final Square here;
    private final Pathfinder<Square> reckless;
    private final Pathfinder<Square> wary;
    private final DistanceField<Square> fromHere;

    Ways(Grid<Square> torus, Briefing briefing, Atlas atlas, View view) {
        here = view.position();
        CostMap<Square> ground = ground(torus, atlas, view.currentResourceValue() > 0);
        CostLayer<Square> fire = CostLayer.on(torus);
        atlas.enemyBase().ifPresent(base -> torus.within(base, BASE_RANGE).forEach(cell -> fire.add(cell, UNDER_FIRE)));
        for (View.Cell cell : view.aroundCells()) {
            if (briefing.antType() == Caste.WORKER
                    && torus.contains(cell.position())
                    && cell.ants().contains(new View.Ant(Side.ENEMY, Caste.SOLDIER))) {
                torus.within(cell.position(), briefing.attackDistance())
                        .forEach(near -> fire.add(near, UNDER_FIRE / 2));
            }
        }
        reckless = Pathfinder.on(ground);
        wary = Pathfinder.on(ground.plus(fire));
        fromHere = wary.fieldFrom(List.of(here));
    }

    /** A trap destroys a load, so a pile that lies behind one is of no use. */
    static DistanceField<Square> loadedWayHome(Grid<Square> torus, Atlas atlas, Square base) {
        return Pathfinder.on(ground(torus, atlas, true)).fieldTo(List.of(base));
    }

    private static CostMap<Square> ground(Grid<Square> torus, Atlas atlas, boolean loaded) {
        Function<Square, Optional<Ground>> likely = atlas.likelyGround();
        boolean isWalledIn = atlas.seemsWalledIn();
        return CostMap.of(
                torus,
                cell -> likely.apply(cell)
                        .map(kind -> switch (kind) {
                            case WALL -> CostMap.IMPASSABLE;
                            case TRAP -> loaded ? LOST_LOAD : 1;
                            case SWAMP -> SWAMP;
                            case BASE, EMPTY -> 1;
                        })
                        .orElse(isWalledIn && atlas.isOnTheRim(cell) ? LIKELY_WALL : UNKNOWN));
    }

    /** Returns the cost of the way there, or a million if there is none. */
    int cost(Square cell) {
        return fromHere.cost(cell).orElse(1_000_000);
    }

    boolean isOpen(Square cell) {
        return reckless.costs().get(cell) != CostMap.IMPASSABLE;
    }

    Square step(Goal<Square> goal) {
        return first(wary.find(here, goal));
    }

    Square stepUnderFire(Goal<Square> goal) {
        return first(reckless.find(here, goal));
    }

    /** Returns the cost from every cell to a goal, whatever shoots on the way. */
    DistanceField<Square> fieldTo(Collection<Square> goals) {
        return reckless.fieldTo(goals);
    }

    private Square first(SearchResult<Square> result) {
        return result.route()
                .flatMap(route -> route.steps().stream().findFirst())
                .orElse(here);
    }
}
