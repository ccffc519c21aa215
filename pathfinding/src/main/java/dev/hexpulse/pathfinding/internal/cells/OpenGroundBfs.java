package dev.hexpulse.pathfinding.internal.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Counts the steps from some targets over open ground by spreading out from them, no further than it is asked.
 *
 * @param <C> the type of a cell
 */
public final class OpenGroundBfs<C> {
    /** A topology may be endless, so this many cells beyond twice the grid are all that is ever visited. */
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

    /** Lists the cells within a range, nearest first, or returns null if they are more than so many. */
    public @Nullable List<C> within(long range, int maxCells) {
        while (radius < range && next < reached.size() && reached.size() <= maxCells) {
            expandOneStep();
        }
        return reached.size() > maxCells ? null : reached;
    }

    /**
     * Returns the steps to a cell if they are no more than enough, and otherwise some greater number. Where the ground
     * is too wide to visit, the topology's distance has to do.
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
