package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.cells.Cells;
import dev.hexpulse.pathfinding.internal.costs.Pace;
import dev.hexpulse.pathfinding.internal.costs.Terrain;
import org.jspecify.annotations.Nullable;

/** One question while it is being answered: what each step costs this unit, and how much at least is left to go. */
final class Query<C> {
    final Terrain<C> terrain;
    final Prices<C> prices;
    final Bearing<C> bearing;
    final int start;

    final boolean stepsDiffer;

    /** Whether landmarks may steer it, now or on another day. Its route must not depend on that. */
    final boolean suitsLandmarks;

    /** Whether these are hexes on which it always costs more to walk round a corner than to cut it. */
    final boolean cornersAreCut;

    private final C startCell;
    private final int lowest;
    private final Pace<C> pace;
    private final Landmarks.@Nullable Bound toGoal;
    private final Landmarks.@Nullable Bound fromStart;

    Query(Terrain<C> terrain, Prices<C> prices, Pace<C> pace, Limits limits, Bearing<C> bearing, C startCell) {
        this.terrain = terrain;
        this.prices = prices;
        this.pace = pace;
        this.bearing = bearing;
        this.startCell = startCell;
        start = terrain.cells.indexOf(startCell);
        stepsDiffer = pace.tellsStepsApart(terrain);

        lowest = terrain.base.lowest();
        cornersAreCut = terrain.links(false).areOfHexes && !stepsDiffer && lowest > 0;
        // A budget that can run out would do so sooner or later, depending on the landmarks.
        suitsLandmarks = bearing.onlyEnd() != Cells.OUTSIDE
                && !limits.closestApproach()
                && limits.maxCost() == Limits.UNLIMITED
                && limits.maxNodes() > terrain.cells.size()
                && terrain.isRegular()
                && terrain.cells.size() >= Landmarks.FEWEST_CELLS
                && terrain.cells.slots() <= Landmarks.MOST_SLOTS;
        int goal = bearing.onlyEnd();
        boolean steered = suitsLandmarks && prices.landmarks().prepare(start, prices.of(start), goal, prices.of(goal));
        toGoal = steered ? prices.landmarks().ofGoal : null;
        fromStart = steered ? prices.landmarks().ofStart : null;
    }

    int cost(int from, int to) {
        return stepsDiffer ? pace.cost(terrain, from, to) : prices.of(to);
    }

    int leastCostFrom(int cell, int price) {
        int least = bearing.leastCost(cell);
        return toGoal == null ? least : Math.max(least, toGoal.from(cell, price));
    }

    /** Tells whether a route of the total cost may reach a cell for so much, although the search has not. */
    boolean mayLieOnACheapestWay(int cell, int price, int cost, int total) {
        return suitsLandmarks
                && cost >= price
                && leastCostFrom(cell, price) == total - cost
                && (fromStart == null || cost >= fromStart.to(cell, price))
                && cost >= (long) lowest * terrain.cells.stepsTo(cell, startCell);
    }
}
