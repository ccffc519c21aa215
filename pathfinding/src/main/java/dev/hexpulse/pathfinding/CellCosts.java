package dev.hexpulse.pathfinding;

import java.util.Arrays;
import java.util.function.ToIntFunction;

/** One cost for each index of a grid, with the exact lowest and highest of those that are passable. */
final class CellCosts<C> {
    private final Grid<C> grid;
    private final ToIntFunction<? super C> initial;
    private int[] costs = new int[0];
    private int filled;
    private int lowest = CostMap.IMPASSABLE;
    private int atLowest;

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
        for (int index = filled; index < slots; index++) {
            costs[index] = CostMap.IMPASSABLE;
            if (grid.isCell(index)) {
                C cell = grid.cellAt(index);
                store(index, CostMap.requireCost(initial.applyAsInt(cell), cell));
            }
        }
        filled = slots;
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
        costs[index] = cost;
        count(cost);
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
