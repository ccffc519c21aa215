package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.cells.Cells;
import dev.hexpulse.pathfinding.internal.costs.Sums;
import dev.hexpulse.pathfinding.internal.costs.Terrain;
import dev.hexpulse.pathfinding.internal.field.Field;
import java.util.ArrayList;
import java.util.List;

/**
 * The costs from a few outlying cells to all others, which bound the cost between any two far better than their
 * distance does. They are made one at a time, and only after searches on unchanged prices have done several times the
 * work. So a map that changes all the time pays little for them, and no query pays for more than two floods.
 */
final class Landmarks<C> {
    private static final int MOST = 16;
    private static final int ACTIVE = 4;
    private static final int FEWEST_CELLS = 1 << 10;
    private static final int MOST_SLOTS = 1 << 21;

    /**
     * By landmark and cell: twice the cost of getting there, less the cell's own. That counts half of each end of a
     * step, so it is the same both ways.
     */
    private final List<char[]> tables = new ArrayList<>();

    private final char[][] active = new char[ACTIVE][];
    private final int[] atGoal = new int[ACTIVE];
    private final int[] atStart = new int[ACTIVE];
    private int goalPrice;

    /** The cells that searches have expanded since the prices last changed. */
    private long work;

    /** How many times the grid that must be before the first landmark is made. */
    private int patience = 3;

    static boolean suit(Terrain<?> terrain) {
        return terrain.isRegular() && terrain.cells.size() >= FEWEST_CELLS && terrain.cells.slots() <= MOST_SLOTS;
    }

    void forget() {
        if (!tables.isEmpty() && tables.size() < MOST) {
            patience = Math.min(2 * patience, 1 << 10);
        }
        tables.clear();
        work = 0;
    }

    /** Takes note of a search that has reached a goal, and makes another landmark if that is due. */
    void noteWork(Terrain<C> terrain, int goal, int expanded) {
        work += expanded;
        if (tables.size() < MOST && work > (patience + tables.size() / 4.0) * terrain.cells.size()) {
            List<char[]> others = tables.isEmpty() ? List.of(measure(terrain, goal)) : tables;
            tables.add(measure(terrain, outlier(terrain.cells, others, goal)));
        }
    }

    /** Picks those that say most about a question. Is false while there are none. */
    boolean prepare(Terrain<C> terrain, int start, int goal) {
        if (tables.isEmpty()) {
            return false;
        }
        for (int slot = 0, taken = 0; slot < ACTIVE; slot++) {
            int best = 0;
            for (int i = 0, most = -1; i < tables.size(); i++) {
                int bound = Math.abs(tables.get(i)[start] - tables.get(i)[goal]);
                if (bound > most && (taken >> i & 1) == 0) {
                    most = bound;
                    best = i;
                }
            }
            taken |= 1 << best;
            active[slot] = tables.get(best);
            atGoal[slot] = active[slot][goal];
            atStart[slot] = active[slot][start];
        }
        goalPrice = terrain.costOfEntering(goal);
        return true;
    }

    private char[] measure(Terrain<C> terrain, int landmark) {
        Field<C> field = new Field<>(terrain.withStepCost(null), List.of(terrain.cells.cellAt(landmark)), false);
        int[] prices = new int[terrain.cells.slots()];
        terrain.priceAll(prices);
        char[] table = new char[prices.length];
        for (int cell = 0; cell < table.length; cell++) {
            long twice = 2L * field.costAt(cell) - prices[cell] + prices[landmark];
            table[cell] = (char)
                    (prices[cell] == Sums.IMPASSABLE ? Character.MAX_VALUE : Math.min(Character.MAX_VALUE, twice));
        }
        return table;
    }

    /** Prefers a cell that is far from the nearest landmark, and on the rim, where it is far from them all. */
    private static int outlier(Cells<?> cells, List<char[]> others, int fallback) {
        int best = fallback;
        long bestScore = 0;
        for (int cell = 0; cell < cells.slots(); cell += 3) {
            int nearest = Character.MAX_VALUE;
            int farthest = 0;
            for (char[] table : others) {
                nearest = Math.min(nearest, table[cell]);
                farthest = Math.max(farthest, table[cell]);
            }
            long score = (long) nearest * farthest * farthest;
            if (nearest < Character.MAX_VALUE && score > bestScore) {
                best = cell;
                bestScore = score;
            }
        }
        return best;
    }

    /** Returns a cost that no route from a cell of this price to the goal undercuts. */
    int toGoal(int cell, int price) {
        return (int) (((long) spread(cell, atGoal) + goalPrice - price) >> 1);
    }

    /** The same for routes from the start to the cell, if the start has a price. */
    int fromStart(int cell, int price, int startPrice) {
        return (int) (((long) spread(cell, atStart) + price - startPrice) >> 1);
    }

    private int spread(int cell, int[] at) {
        return Math.max(
                Math.max(Math.abs(active[0][cell] - at[0]), Math.abs(active[1][cell] - at[1])),
                Math.max(Math.abs(active[2][cell] - at[2]), Math.abs(active[3][cell] - at[3])));
    }
}
