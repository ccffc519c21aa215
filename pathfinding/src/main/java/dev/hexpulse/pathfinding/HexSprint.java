package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Hex;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A* for the commonest question: one goal on rows of hexes with small costs, around lasting blockers. It finds routes
 * as cheap as {@link RouteSearch} does, several times faster, because:
 *
 * <ul>
 *   <li>one number for each cell is all its state. It holds the estimate through the cell, counted down from a ceiling
 *       that rises with each search, so old values always lose and nothing is cleared or stamped;
 *   <li>an impassable cell's cost makes that number negative, so one comparison decides a step, and all six are made
 *       without a branch;
 *   <li>the queue holds a cell's offset from the goal, whose signs give the change of the estimate from a table;
 *   <li>no parents are stored: the route is read back from the numbers.
 * </ul>
 */
final class HexSprint {
    private static final int RING = 64;
    private static final int[] DQ = {1, 0, -1, -1, 0, 1};
    private static final int[] DR = {0, 1, 1, 0, -1, -1};
    /**
     * By the signs of the cube offset from the goal and then by direction: how the distance changes. Rows are 8 long.
     */
    private static final int[] DISTANCE_CHANGE = new int[27 * 8];

    private static final int[] PACKED_STEP = new int[8];

    static {
        for (Hex offset : Hex.ORIGIN.disc(2)) {
            for (int link = 0; link < 6; link++) {
                int after = offset.plus(new Hex(DQ[link], DR[link])).distanceTo(Hex.ORIGIN);
                DISTANCE_CHANGE[row(offset.q(), offset.r()) + link] = after - offset.distanceTo(Hex.ORIGIN);
                PACKED_STEP[link] = pack(DQ[link], DR[link]);
            }
        }
    }

    private final int[][] buckets = new int[RING][16];
    private final int[] sizes = new int[RING];
    private final int[] change = new int[DISTANCE_CHANGE.length];
    private final int[] offsets = new int[8];
    private int[] best = new int[0];
    private int ceiling;
    private int lowest;

    static boolean suits(Terrain<?> terrain, Options options) {
        return terrain.grid instanceof HexRowsGrid rows
                && rows.isCompact()
                && terrain.hasPlainCosts()
                && terrain.costs.base.areAllSmall()
                && options.maxNodes == Options.UNLIMITED
                && options.maxCost == Options.UNLIMITED
                && options.pointsPerTurn >= CellCosts.SMALL;
    }

    private static int row(int dq, int dr) {
        return 8 * (13 + 9 * Integer.signum(dq) + 3 * Integer.signum(dr) + Integer.signum(dq + dr));
    }

    private static int pack(int dq, int dr) {
        return (dr << 16) + dq;
    }

    /** Returns the route's cost and lists its steps from the last to the first, or returns -1 if there is none. */
    int run(Terrain<?> terrain, int start, int goal, IntList trail) {
        trail.clear();
        if (start == goal) {
            return 0;
        }
        HexRowsGrid grid = (HexRowsGrid) terrain.grid;
        prepare(grid, terrain.costs.base.lowest());
        int[] costs = terrain.costs.base.array();
        int dq = grid.localQ(start) - grid.localQ(goal);
        int dr = grid.localR(start) - grid.localR(goal);
        int estimate = lowest * HexRowsGrid.length(dq, dr);
        best[start] = ceiling - estimate;
        buckets[best[start] & (RING - 1)][sizes[best[start] & (RING - 1)]++] = pack(dq, dr);
        for (int level = best[start], idle = 0; idle < RING; level--) {
            idle = sizes[level & (RING - 1)] == 0 ? idle + 1 : 0;
            if (drain(terrain.blockers.isEmpty() ? null : terrain, costs, goal, level)) {
                readBack(costs, start, goal, trail);
                return ceiling - level;
            }
        }
        return -1;
    }

    private void prepare(HexRowsGrid grid, int lowestCost) {
        int span = (CellCosts.SMALL + 1) * (grid.slots() + Short.MAX_VALUE);
        if (best.length == 0) {
            best = new int[grid.slots()];
            Arrays.setAll(offsets, link -> grid.links().follow(0, link % 6));
        } else if (ceiling > Integer.MAX_VALUE - RING - span) {
            Arrays.fill(best, 0);
            ceiling = 0;
        }
        ceiling += span;
        Arrays.fill(sizes, 0);
        if (lowest != lowestCost) {
            lowest = lowestCost;
            Arrays.setAll(change, i -> lowestCost * DISTANCE_CHANGE[i]);
        }
    }

    /** Expands all cells of one estimate, newest first, and tells whether the goal was among them. */
    private boolean drain(@Nullable Terrain<?> blocked, int[] costs, int goal, int level) {
        int[] best = this.best;
        int[] change = this.change;
        int[] sizes = this.sizes;
        int stride = offsets[1];
        int current = level & (RING - 1);
        while (sizes[current] > 0) {
            int packed = buckets[current][--sizes[current]];
            if (packed == 0) {
                return true;
            }
            int dq = (short) packed;
            int dr = (packed - dq) >> 16;
            int cell = goal + dr * stride + dq;
            if (best[cell] != level) {
                continue;
            }
            int row = row(dq, dr);
            int better = gain(costs, best, cell + 1, level - change[row])
                    | gain(costs, best, cell + stride, level - change[row + 1]) << 1
                    | gain(costs, best, cell + stride - 1, level - change[row + 2]) << 2
                    | gain(costs, best, cell - 1, level - change[row + 3]) << 3
                    | gain(costs, best, cell - stride, level - change[row + 4]) << 4
                    | gain(costs, best, cell - stride + 1, level - change[row + 5]) << 5;
            for (; better != 0; better &= better - 1) {
                int link = Integer.numberOfTrailingZeros(better) & 7;
                int next = cell + offsets[link];
                if (blocked == null || blocked.allows(next, false)) {
                    int value = level - change[row + link] - costs[next];
                    best[next] = value;
                    push(value & (RING - 1), packed + PACKED_STEP[link]);
                }
            }
        }
        return false;
    }

    /** Returns 1 if entering the cell from here beats its best so far. An impassable cell's best is never negative. */
    private static int gain(int[] costs, int[] best, int cell, int value) {
        return (int) (((long) best[cell] + costs[cell] - value) >>> 63);
    }

    private void push(int bucket, int packed) {
        int size = sizes[bucket]++;
        if (size == buckets[bucket].length) {
            buckets[bucket] = Arrays.copyOf(buckets[bucket], 2 * size);
        }
        buckets[bucket][size] = packed;
    }

    private void readBack(int[] costs, int start, int goal, IntList trail) {
        int dq = 0;
        int dr = 0;
        for (int cell = goal; cell != start; ) {
            trail.add(cell);
            int before = best[cell] + costs[cell];
            int row = row(dq, dr);
            int link = 0;
            while (best[cell + offsets[link]] != before - change[row + link]) {
                link++;
            }
            cell += offsets[link];
            dq += DQ[link];
            dr += DR[link];
        }
    }
}
