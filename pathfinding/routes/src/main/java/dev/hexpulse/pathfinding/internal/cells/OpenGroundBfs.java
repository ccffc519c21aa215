package dev.hexpulse.pathfinding.internal.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Breadth-first search from some targets over open ground, which has no obstacles. It searches only as far as each call
 * needs, and takes time linear in the cells visited.
 *
 * @param <C> the type of a cell
 */
public final class OpenGroundBfs<C> {
    /** A topology may be infinite, so the search visits at most twice the grid's size plus this many cells. */
    private static final int MAX_CELLS_OFF_GRID = 1 << 18;

    private final CellIndex<C> cells;
    private final List<C> targets;
    private final Map<C, Integer> steps = new HashMap<>();
    private final List<C> reached = new ArrayList<>();
    private int next;
    private int radius;

    /** The targets may be off the grid. */
    public OpenGroundBfs(CellIndex<C> cells, List<C> targets) {
        this.cells = cells;
        this.targets = targets;
        reach(targets);
    }

    private void reach(List<C> more) {
        for (C cell : more) {
            if (steps.putIfAbsent(cell, radius) == null) {
                reached.add(cell);
            }
        }
    }

    private void expandOneStep() {
        radius++;
        for (int end = reached.size(); next < end; next++) {
            reach(cells.neighbors(reached.get(next)));
        }
    }

    /** Lists the cells within a range, nearest first, or returns null if there are more than {@code maxCells}. */
    public @Nullable List<C> within(long range, int maxCells) {
        while (radius < range && next < reached.size() && reached.size() <= maxCells) {
            expandOneStep();
        }
        return reached.size() > maxCells ? null : reached;
    }

    /**
     * Returns the steps to a cell if they are at most {@code enough}, and otherwise some greater number. If the search
     * reaches its cell limit, it falls back on the topology's distance.
     */
    public int stepsTo(int index, long enough) {
        C cell = cells.cellAt(index);
        while (!steps.containsKey(cell) && radius < enough && next < reached.size()) {
            if (reached.size() > MAX_CELLS_OFF_GRID + 2 * cells.size()) {
                int bound = Integer.MAX_VALUE;
                for (C target : targets) {
                    bound = Math.min(bound, cells.stepsTo(index, target));
                }
                return Math.max(radius + 1, bound);
            }
            expandOneStep();
        }
        return steps.getOrDefault(cell, Integer.MAX_VALUE);
    }
}
