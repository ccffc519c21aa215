package dev.hexpulse.pathfinding.internal.crowd;

import dev.hexpulse.pathfinding.internal.cells.Links;
import dev.hexpulse.pathfinding.internal.collect.BucketQueue;
import dev.hexpulse.pathfinding.internal.collect.LongIntMap;
import dev.hexpulse.pathfinding.internal.costs.Sums;
import dev.hexpulse.pathfinding.internal.costs.Terrain;
import dev.hexpulse.pathfinding.internal.turns.Mover;

/**
 * What it costs one unit to get to a target from any cell, were it alone. It searches backwards from there, and only as
 * far as it has been asked.
 */
final class Guide<C> {
    /** Beyond so many cells it just says that the target is far. */
    private static final int MOST_CELLS = 1 << 15;

    static final int FAR = 1 << 28;

    private final Mover<C> mover;
    private final C origin;
    private final int costPerStep;
    private final boolean stepsDiffer;
    private final Effort effort;
    private final BucketQueue queue = new BucketQueue();

    /** Twice the cost, and one more until it is final. */
    private final LongIntMap costs = new LongIntMap();

    private int settled;

    Guide(Mover<C> mover, int from, int target, Effort effort) {
        this.mover = mover;
        this.effort = effort;
        Terrain<C> terrain = mover.terrain();
        origin = terrain.cells.cellAt(from);
        costPerStep = terrain.isRegular() ? terrain.leastPerStep() : 0;
        stepsDiffer = mover.pace().tellsStepsApart(terrain);
        reach(target, 0);
    }

    private void reach(int cell, int cost) {
        if (cost < FAR && costs.lower(cell, 2 * cost + 1)) {
            queue.add(Sums.add(cost, (long) costPerStep * mover.terrain().cells.stepsTo(cell, origin)), cell, cost);
        }
    }

    int costFrom(int cell) {
        int known = costs.get(cell);
        if ((known & 1) == 0) {
            return known >> 1;
        }
        Terrain<C> terrain = mover.terrain();
        Links links = terrain.links(false);
        while (settled < MOST_CELLS) {
            int entry = queue.take();
            if (entry == BucketQueue.EMPTY) {
                break;
            }
            int here = queue.cell(entry);
            int cost = queue.value(entry);
            if (!costs.lower(here, 2 * cost)) {
                continue;
            }
            settled++;
            effort.spend(1);
            int price = terrain.costOfEntering(here);
            for (int link = links.first(here), end = links.end(link); price != Sums.IMPASSABLE && link < end; link++) {
                int from = links.follow(here, link);
                if (terrain.cells.isCell(from) || !stepsDiffer) {
                    reach(from, Sums.add(cost, stepsDiffer ? mover.pace().cost(terrain, from, here) : price));
                }
            }
            if (here == cell) {
                return cost;
            }
        }
        return FAR;
    }
}
