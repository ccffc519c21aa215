package dev.hexpulse.pathfinding.internal.costs;

import dev.hexpulse.pathfinding.internal.cells.Cells;
import java.util.Arrays;
import java.util.function.ToIntFunction;

/**
 * One cost for each index of a grid, with the exact lowest of those that are passable.
 *
 * @param <C> the type of a cell
 */
public final class CellCosts<C> {
    final Journal journal = new Journal();

    private final Cells<C> cells;
    private final ToIntFunction<? super C> initial;
    private int[] costs = {Sums.IMPASSABLE};
    private int priced;
    private int lowest = Sums.IMPASSABLE;
    private int atLowest;
    private int highest;

    CellCosts(Cells<C> cells, ToIntFunction<? super C> initial) {
        this.cells = cells;
        this.initial = initial;
        catchUp();
    }

    /** Returns the costs by index; padding is impassable. The array is replaced when the grid grows. */
    public int[] array() {
        if (priced < cells.size()) {
            catchUp();
        }
        return costs;
    }

    private synchronized void catchUp() {
        int old = costs.length;
        if (old < cells.slots()) {
            costs = Arrays.copyOf(costs, Math.max(cells.slots(), old + old / 2));
            Arrays.fill(costs, old, costs.length, Sums.IMPASSABLE);
        }
        for (; priced < cells.size(); priced++) {
            int index = cells.indexAt(priced);
            C cell = cells.cellAt(index);
            store(index, Sums.requireCost(initial.applyAsInt(cell), cell));
        }
    }

    /** Takes the index of a cell, never of padding. */
    public void set(int index, int cost) {
        if (array()[index] != cost) {
            store(index, cost);
        }
    }

    private void store(int index, int cost) {
        if (costs[index] == lowest && lowest != Sums.IMPASSABLE) {
            atLowest--;
        }
        costs[index] = cost;
        count(cost);
        journal.record(index);
    }

    private void count(int cost) {
        if (cost != Sums.IMPASSABLE) {
            atLowest = cost < lowest ? 1 : cost == lowest ? atLowest + 1 : atLowest;
            lowest = Math.min(lowest, cost);
            highest = Math.max(highest, cost);
        }
    }

    /** It is exact, not just a bound, so that the route found depends on the map alone and not on its history. */
    public synchronized int lowest() {
        if (atLowest == 0) {
            lowest = Sums.IMPASSABLE;
            for (int cost : costs) {
                count(cost);
            }
        }
        return lowest;
    }

    /** Returns a cost that no passable cell exceeds. */
    public int highest() {
        return highest;
    }
}
