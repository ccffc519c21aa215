package dev.hexpulse.pathfinding;

import java.util.Arrays;

/**
 * The scratch memory of one search at a time. It is never cleared: each search takes fresh stamps, and a slot with an
 * older stamp counts as untouched. So a search costs what it visits, whatever the size of the grid.
 */
final class Workspace {
    final BucketQueue queue = new BucketQueue();
    int[] cost = new int[0];
    int[] parent = new int[0];
    /** {@link #open} for a cell that is reached, one more once it is settled, anything lower for the others. */
    int[] stamp = new int[0];
    /** {@link #open} for a cell that is a target. */
    int[] target = new int[0];

    int open;

    Workspace fit(int slots) {
        if (cost.length < slots) {
            int length = Math.max(slots, cost.length + cost.length / 2);
            cost = new int[length];
            parent = new int[length];
            stamp = new int[length];
            target = new int[length];
        }
        return this;
    }

    void begin() {
        if (open > Integer.MAX_VALUE - 4) {
            Arrays.fill(stamp, 0);
            Arrays.fill(target, 0);
            open = 0;
        }
        open += 2;
        queue.clear();
    }
}
