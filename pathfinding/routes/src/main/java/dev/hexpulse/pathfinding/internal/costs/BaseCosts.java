package dev.hexpulse.pathfinding.internal.costs;

import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import java.util.Arrays;
import java.util.function.ToIntFunction;

/**
 * The base cost of each cell of a grid, by index. It also tracks the lowest cost of any passable cell.
 *
 * @param <C> the type of a cell
 */
public final class BaseCosts<C> {
    final CellChangeLog changeLog = new CellChangeLog();

    private final CellIndex<C> cells;
    private final ToIntFunction<? super C> initial;
    private int[] costs = {CostMath.IMPASSABLE};
    private int priced;
    private int lowest = CostMath.IMPASSABLE;
    private int atLowest;
    private int highest;

    BaseCosts(CellIndex<C> cells, ToIntFunction<? super C> initial) {
        this.cells = cells;
        this.initial = initial;
        refresh();
    }

    /** Returns the costs by index; padding is impassable. The array is replaced when the grid grows. */
    public int[] array() {
        if (priced < cells.size()) {
            refresh();
        }
        return costs;
    }

    private synchronized void refresh() {
        int old = costs.length;
        if (old < cells.slots()) {
            costs = Arrays.copyOf(costs, Math.max(cells.slots(), old + old / 2));
            Arrays.fill(costs, old, costs.length, CostMath.IMPASSABLE);
        }
        for (; priced < cells.size(); priced++) {
            int index = cells.indexAt(priced);
            C cell = cells.cellAt(index);
            store(index, CostMath.requireCost(initial.applyAsInt(cell), cell));
        }
    }

    /** Sets a cost. The index must be that of a cell, not of padding. */
    public void set(int index, int cost) {
        if (array()[index] != cost) {
            store(index, cost);
        }
    }

    private void store(int index, int cost) {
        if (costs[index] == lowest && lowest != CostMath.IMPASSABLE) {
            atLowest--;
        }
        costs[index] = cost;
        count(cost);
        changeLog.record(index);
    }

    private void count(int cost) {
        if (cost != CostMath.IMPASSABLE) {
            atLowest = cost < lowest ? 1 : cost == lowest ? atLowest + 1 : atLowest;
            lowest = Math.min(lowest, cost);
            highest = Math.max(highest, cost);
        }
    }

    /**
     * Returns the lowest cost of a passable cell. It is exact, so that routes depend on the map alone and not on its
     * history.
     */
    public synchronized int lowest() {
        if (atLowest == 0) {
            lowest = CostMath.IMPASSABLE;
            for (int cost : costs) {
                count(cost);
            }
        }
        return lowest;
    }

    /** Returns an upper bound on the cost of any passable cell. */
    public int highest() {
        return highest;
    }
}
