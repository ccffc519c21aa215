package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.costs.MovementRules;
import dev.hexpulse.pathfinding.internal.costs.TerrainView;
import org.jspecify.annotations.Nullable;

/** One question while it is being answered: what each step costs this unit, and how much at least is left to go. */
final class RouteQuery<C> {
    final TerrainView<C> terrain;
    final EntryCostCache<C> entryCosts;
    final GoalHeuristic<C> heuristic;
    final int start;

    final boolean stepsDiffer;

    /** Whether landmarks may steer it, now or on another day. Its route must not depend on that. */
    final boolean canUseLandmarks;

    /** Whether these are hexes on which it always costs more to walk round a corner than to cut it. */
    final boolean sharpTurnsCostMore;

    private final C startCell;
    private final int lowest;
    private final MovementRules<C> movement;
    private final AltLandmarks.@Nullable Bound toGoal;
    private final AltLandmarks.@Nullable Bound fromStart;

    RouteQuery(
            TerrainView<C> terrain,
            EntryCostCache<C> entryCosts,
            MovementRules<C> movement,
            SearchLimits limits,
            GoalHeuristic<C> heuristic,
            C startCell) {
        this.terrain = terrain;
        this.entryCosts = entryCosts;
        this.movement = movement;
        this.heuristic = heuristic;
        this.startCell = startCell;
        start = terrain.cells.indexOf(startCell);
        stepsDiffer = movement.hasStepSpecificCosts(terrain);

        lowest = terrain.base.lowest();
        sharpTurnsCostMore = terrain.links(false).isHexGrid && !stepsDiffer && lowest > 0;
        // A budget that can run out would do so sooner or later, depending on the landmarks.
        canUseLandmarks = heuristic.onlyTarget() != CellIndex.OUTSIDE
                && !limits.closestApproach()
                && limits.maxCost() == SearchLimits.UNLIMITED
                && limits.maxNodes() > terrain.cells.size()
                && terrain.hasExactDistance()
                && terrain.cells.size() >= AltLandmarks.MIN_CELLS
                && terrain.cells.slots() <= AltLandmarks.MAX_SLOTS;
        int goal = heuristic.onlyTarget();
        boolean usesLandmarks = canUseLandmarks
                && entryCosts.landmarks().prepare(start, entryCosts.of(start), goal, entryCosts.of(goal));
        toGoal = usesLandmarks ? entryCosts.landmarks().ofGoal : null;
        fromStart = usesLandmarks ? entryCosts.landmarks().ofStart : null;
    }

    int cost(int from, int to) {
        return stepsDiffer ? movement.cost(terrain, from, to) : entryCosts.of(to);
    }

    int minCostFrom(int cell, int entryCost) {
        int least = heuristic.minCost(cell);
        return toGoal == null ? least : Math.max(least, toGoal.from(cell, entryCost));
    }

    /** Tells whether a route of the total cost may reach a cell for so much, although the search has not. */
    boolean mayBeOnCheapestPath(int cell, int entryCost, int cost, int total) {
        return canUseLandmarks
                && cost >= entryCost
                && minCostFrom(cell, entryCost) == total - cost
                && (fromStart == null || cost >= fromStart.to(cell, entryCost))
                && cost >= (long) lowest * terrain.cells.stepsTo(cell, startCell);
    }
}
