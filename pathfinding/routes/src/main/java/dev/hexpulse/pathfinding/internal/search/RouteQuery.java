package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.costs.MovementRules;
import dev.hexpulse.pathfinding.internal.costs.TerrainView;
import org.jspecify.annotations.Nullable;

/** The inputs of one running A* search: the cost of each step for this unit, and the heuristic. */
final class RouteQuery<C> {
    final TerrainView<C> terrain;
    final EntryCostCache<C> entryCosts;
    final GoalHeuristic<C> heuristic;
    final int start;

    final boolean stepsDiffer;

    /**
     * Whether this query may use landmarks, even if none are built yet. Its route must be the same with and without.
     */
    final boolean canUseLandmarks;

    /** Whether this is a hex grid on which two steps with a sharp turn always cost more than the direct step. */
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
        // With a search limit, landmarks would change whether the search gives up.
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

    /**
     * Tells whether a route that costs {@code total} might reach a cell at {@code cost}, although the search did not.
     */
    boolean mayBeOnCheapestPath(int cell, int entryCost, int cost, int total) {
        return canUseLandmarks
                && cost >= entryCost
                && minCostFrom(cell, entryCost) == total - cost
                && (fromStart == null || cost >= fromStart.to(cell, entryCost))
                && cost >= (long) lowest * terrain.cells.stepsTo(cell, startCell);
    }
}
