package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.TerrainView;
import dev.hexpulse.pathfinding.internal.field.IndexDistanceField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The ALT heuristic: A*, landmarks and the triangle inequality (Goldberg and Harrelson, "Computing the Shortest Path:
 * A* Search Meets Graph Theory", 2005). It stores the costs from a few cells near the edge of the map to all cells.
 * They give a much better lower bound than the grid's distance. A landmark takes one distance field to build and two
 * bytes per cell. A query picks the best four landmarks, so a bound takes O(1) time.
 *
 * <p>Unlike the paper, there is no preprocessing phase. Landmarks are built one at a time, and only after searches on
 * unchanged costs have done several times the work of building one. So a map that changes all the time wastes little on
 * them, and no query builds more than two distance fields.
 */
final class AltLandmarks<C> {
    private static final int MAX_LANDMARKS = 32;
    static final int MIN_CELLS = 1 << 10;
    static final int MAX_SLOTS = 1 << 21;

    /** The tables of one view take at most 32 MB. */
    private static final int MAX_ENTRIES = 1 << 24;

    final Bound ofStart = new Bound();
    final Bound ofGoal = new Bound();

    /**
     * By landmark and cell: twice the cost between them, where the two end cells count half. That makes the value the
     * same in both directions.
     */
    private final List<char[]> tables = new ArrayList<>();

    private final char[][] best = new char[4][];
    private final int[] bounds = new int[4];

    /** The cells that searches have expanded since the costs last changed. */
    private long work;

    /** The first landmark is built when {@link #work} exceeds the grid's size times this. */
    private int workThreshold = 6;

    void clear() {
        if (!tables.isEmpty() && tables.size() < MAX_LANDMARKS / 4) {
            workThreshold = Math.min(2 * workThreshold, 1 << 10);
        }
        tables.clear();
        work = 0;
    }

    /** Records the work of a search that reached its goal, and builds another landmark if enough work has been done. */
    void recordSearch(TerrainView<C> terrain, int goal, int expanded) {
        work += expanded;
        if (tables.size() < Math.min(MAX_LANDMARKS, MAX_ENTRIES / terrain.cells.slots())
                && work > (workThreshold + tables.size() / 4.0) * terrain.cells.size()) {
            List<char[]> others = tables.isEmpty() ? List.of(computeTable(terrain, goal)) : tables;
            tables.add(computeTable(terrain, selectLandmark(terrain.cells, others, goal)));
        }
    }

    /** Selects the four landmarks with the highest bounds for a query. Returns false if there are no landmarks yet. */
    boolean prepare(int start, int startCost, int goal, int goalCost) {
        if (tables.isEmpty()) {
            return false;
        }
        Arrays.fill(bounds, -1);
        for (int i = 0; i < Math.max(best.length, tables.size()); i++) {
            char[] table = tables.get(i % tables.size());
            int bound = Math.abs(table[start] - table[goal]);
            // Insertion sort into the best four, which drops the weakest.
            for (int at = 0; at < best.length; at++) {
                if (bound > bounds[at]) {
                    char[] displaced = best[at];
                    int displacedBound = bounds[at];
                    best[at] = table;
                    bounds[at] = bound;
                    table = displaced;
                    bound = displacedBound;
                }
            }
        }
        ofStart.set(best, start, startCost);
        ofGoal.set(best, goal, goalCost);
        return true;
    }

    private char[] computeTable(TerrainView<C> terrain, int landmark) {
        IndexDistanceField<C> field =
                new IndexDistanceField<>(terrain.withStepCost(null), List.of(terrain.cells.cellAt(landmark)), false);
        int[] entryCosts = new int[terrain.cells.slots()];
        terrain.fillEntryCosts(entryCosts);
        char[] table = new char[entryCosts.length];
        for (int cell = 0; cell < table.length; cell++) {
            long twice = 2L * field.costAt(cell) - entryCosts[cell] + entryCosts[landmark];
            table[cell] = (char)
                    (entryCosts[cell] == CostMath.IMPASSABLE
                            ? Character.MAX_VALUE
                            : Math.min(Character.MAX_VALUE, twice));
        }
        return table;
    }

    /**
     * Prefers a cell that is far from its nearest landmark and near the edge of the map, where the farthest is very
     * far.
     */
    private static int selectLandmark(CellIndex<?> cells, List<char[]> others, int fallback) {
        int best = fallback;
        double bestScore = 0;
        for (int cell = 0; cell < cells.slots(); cell += 3) {
            int nearest = Character.MAX_VALUE;
            int farthest = 0;
            for (char[] table : others) {
                nearest = Math.min(nearest, table[cell]);
                farthest = Math.max(farthest, table[cell]);
            }
            double cube = (double) farthest * farthest * farthest;
            double score = nearest * cube * cube;
            if (nearest < Character.MAX_VALUE && score > bestScore) {
                best = cell;
                bestScore = score;
            }
        }
        return best;
    }

    /** A lower bound, from four landmarks, on the cost between any cell and one end of a route. */
    static final class Bound {
        private char[] a = {};
        private char[] b = a;
        private char[] c = a;
        private char[] d = a;
        private int endA;
        private int endB;
        private int endC;
        private int endD;
        private int endCost;

        private void set(char[][] tables, int end, int entryCost) {
            a = tables[0];
            b = tables[1];
            c = tables[2];
            d = tables[3];
            endA = a[end];
            endB = b[end];
            endC = c[end];
            endD = d[end];
            endCost = entryCost;
        }

        /** Returns a lower bound on the cost from a cell, which has this entry cost, to the end. */
        int from(int cell, int entryCost) {
            int spread = Math.max(
                    Math.max(Math.abs(a[cell] - endA), Math.abs(b[cell] - endB)),
                    Math.max(Math.abs(c[cell] - endC), Math.abs(d[cell] - endD)));
            return (int) (((long) spread + endCost - entryCost) >> 1);
        }

        /** Returns a lower bound on the cost from the end to a cell. */
        long to(int cell, int entryCost) {
            return (long) from(cell, entryCost) + entryCost - endCost;
        }
    }
}
