package dev.hexpulse.pathfinding.internal.multiagent;

import dev.hexpulse.pathfinding.internal.cells.AdjacencyTable;
import dev.hexpulse.pathfinding.internal.collect.BucketQueue;
import dev.hexpulse.pathfinding.internal.collect.LongIntMap;
import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.TerrainView;
import dev.hexpulse.pathfinding.internal.turns.UnitProfile;

/**
 * What it costs one unit to get to a target from any cell, were it alone. It searches backwards from there, and only as
 * far as it has been asked.
 */
final class ReverseResumableAStar<C> {
    /** Beyond so many cells it just says that the target is far. */
    private static final int MAX_CELLS = 1 << 15;

    static final int FAR = 1 << 28;

    private final UnitProfile<C> profile;
    private final C origin;
    private final int costPerStep;
    private final boolean stepsDiffer;
    private final WorkCounter workCounter;
    private final BucketQueue queue = new BucketQueue();

    /** Twice the cost, and one more until it is final. */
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
