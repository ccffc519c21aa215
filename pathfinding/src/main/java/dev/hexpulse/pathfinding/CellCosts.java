package dev.hexpulse.pathfinding;

import java.util.Arrays;
import java.util.function.ToIntFunction;

/** One cost for each index of a grid, with the exact lowest of those that are passable. */
final class CellCosts<C> {
    /** The highest cost that counts as small. */
    static final int SMALL = 31;

    final Journal journal = new Journal();

    private final Grid<C> grid;
    private final ToIntFunction<? super C> initial;
    private int[] costs = new int[0];
    private int filled;
    private int lowest = CostMap.IMPASSABLE;
    private int atLowest;
    private int unusual;

    CellCosts(Grid<C> grid, ToIntFunction<? super C> initial) {
        this.grid = grid;
        this.initial = initial;
        catchUp();
    }

    /** Returns the costs by index; padding is impassable. The array is replaced when the grid grows. */
    int[] array() {
        if (filled < grid.slots()) {
            catchUp();
        }
        return costs;
    }

    private synchronized void catchUp() {
        int slots = grid.slots();
        if (costs.length < slots) {
            costs = Arrays.copyOf(costs, Math.max(slots, costs.length + costs.length / 2));
        }
        for (; filled < slots; filled++) {
            costs[filled] = CostMap.IMPASSABLE;
            if (grid.isCell(filled)) {
                C cell = grid.cellAt(filled);
                store(filled, CostMap.requireCost(initial.applyAsInt(cell), cell));
            }
        }
    }

    void set(int index, int cost) {
        if (array()[index] != cost) {
            store(index, cost);
        }
    }

    private void store(int index, int cost) {
        if (costs[index] == lowest && lowest != CostMap.IMPASSABLE) {
            atLowest--;
        }
        unusual += (isUnusual(cost) ? 1 : 0) - (isUnusual(costs[index]) ? 1 : 0);
        costs[index] = cost;
        count(cost);
        journal.record(index);
    }

    private static boolean isUnusual(int cost) {
        return cost == 0 || (cost > SMALL && cost != CostMap.IMPASSABLE);
    }

    /** Tells whether every passable cell costs from 1 to {@link #SMALL}, as the tuned search needs. */
    boolean areAllSmall() {
        return unusual == 0;
    }

    private void count(int cost) {
        if (cost < lowest) {
            lowest = cost;
            atLowest = 1;
        } else if (cost == lowest && cost != CostMap.IMPASSABLE) {
            atLowest++;
        }
    }

    /** It is exact, not just a bound, so that the route found depends on the map alone and not on its history. */
    synchronized int lowest() {
        if (atLowest == 0) {
            lowest = CostMap.IMPASSABLE;
            for (int index = 0; index < filled; index++) {
                count(costs[index]);
            }
        }
        return lowest;
    }
}
