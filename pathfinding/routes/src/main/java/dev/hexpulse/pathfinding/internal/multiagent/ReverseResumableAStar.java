package dev.hexpulse.pathfinding.internal.multiagent;

import dev.hexpulse.pathfinding.internal.cells.AdjacencyTable;
import dev.hexpulse.pathfinding.internal.collect.BucketQueue;
import dev.hexpulse.pathfinding.internal.collect.LongIntMap;
import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.TerrainView;
import dev.hexpulse.pathfinding.internal.turns.UnitProfile;

/**
 * Reverse Resumable A* (Silver, "Cooperative Pathfinding", 2005): the exact cost from any cell to one unit's target,
 * ignoring other units. It searches backwards from the target, pauses when it has settled the requested cell, and
 * resumes for the next request. It settles each cell at most once, so all requests together cost as much as one A*
 * search.
 */
final class ReverseResumableAStar<C> {
    /** After it has settled this many cells, it returns {@link #FAR} for all others. */
    private static final int MAX_CELLS = 1 << 15;

    static final int FAR = 1 << 28;

    private final UnitProfile<C> profile;
    private final C origin;
    private final int costPerStep;
    private final boolean stepsDiffer;
    private final WorkCounter workCounter;
    private final BucketQueue queue = new BucketQueue();

    /** By cell: twice the cost, plus 1 while the cost is not final. */
    private final LongIntMap costs = new LongIntMap();

    private int settled;

    ReverseResumableAStar(UnitProfile<C> profile, int from, int target, WorkCounter workCounter) {
        this.profile = profile;
        this.workCounter = workCounter;
        TerrainView<C> terrain = profile.terrain();
        origin = terrain.cells.cellAt(from);
        costPerStep = terrain.hasExactDistance() ? terrain.minPointsPerStep() : 0;
        stepsDiffer = profile.movement().hasStepSpecificCosts(terrain);
        relax(target, 0);
    }

    private void relax(int cell, int cost) {
        if (cost < FAR && costs.putIfLower(cell, 2 * cost + 1)) {
            queue.add(
                    CostMath.add(
                            cost, (long) costPerStep * profile.terrain().cells.stepsTo(cell, origin)),
                    cell,
                    cost);
        }
    }

    int costFrom(int cell) {
        int known = costs.get(cell);
        if ((known & 1) == 0) {
            return known >> 1;
        }
        TerrainView<C> terrain = profile.terrain();
        AdjacencyTable links = terrain.links(false);
        while (settled < MAX_CELLS) {
            int entry = queue.take();
            if (entry == BucketQueue.EMPTY) {
                break;
            }
            int here = queue.cell(entry);
            int cost = queue.value(entry);
            if (!costs.putIfLower(here, 2 * cost)) {
                continue;
            }
            settled++;
            workCounter.spend(1);
            int price = terrain.costOfEntering(here);
            for (int link = links.first(here), end = links.end(link);
                    price != CostMath.IMPASSABLE && link < end;
                    link++) {
                int from = links.follow(here, link);
                if (terrain.cells.isCell(from) || !stepsDiffer) {
                    relax(
                            from,
                            CostMath.add(cost, stepsDiffer ? profile.movement().cost(terrain, from, here) : price));
                }
            }
            if (here == cell) {
                return cost;
            }
        }
        return FAR;
    }
}
