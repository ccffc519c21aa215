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

    private final Pace<C> pace;
    private final @Nullable Landmarks<C> landmarks;

    Query(Terrain<C> terrain, Prices<C> prices, Pace<C> pace, Limits limits, Bearing<C> bearing, int start) {
        this.terrain = terrain;
        this.prices = prices;
        this.pace = pace;
        this.bearing = bearing;
        this.start = start;
        stepsDiffer = pace.tellsStepsApart(terrain);
        // A budget that can run out would do so sooner or later, depending on the landmarks.
        suitsLandmarks = bearing.onlyEnd() != Cells.OUTSIDE
                && !limits.closestApproach()
                && limits.maxCost() == Limits.UNLIMITED
                && limits.maxNodes() > terrain.cells.size()
                && Landmarks.suit(terrain);
        landmarks =
                suitsLandmarks && prices.landmarks.prepare(terrain, start, bearing.onlyEnd()) ? prices.landmarks : null;
    }

    int cost(int from, int to) {
        return stepsDiffer ? pace.cost(terrain, from, to) : prices.of(to);
    }

    int leastCostFrom(int cell, int price) {
        int least = bearing.leastCost(cell);
        return landmarks == null ? least : Math.max(least, landmarks.toGoal(cell, price));
    }

    /** Holds only where it {@link #suitsLandmarks}. */
    boolean mayReachFor(int cost, int cell, int price, C startCell, int costPerStep) {
        return cost >= (long) costPerStep * terrain.cells.stepsTo(cell, startCell)
                && (landmarks == null || cost >= landmarks.fromStart(cell, price, prices.of(start)));
    }
}
