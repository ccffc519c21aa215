package dev.hexpulse.pathfinding;

import dev.hexpulse.pathfinding.internal.costs.BlockerTable;
import dev.hexpulse.pathfinding.internal.costs.SparseIntArray;

/**
 * Things that are in the way for now, kept apart from the ground's costs. Adding and removing take constant time.
 * Blockers are counted, so a cell with two of them stays blocked until both are removed. One that is off the grid is
 * ignored, and one on the cell that a unit starts from never keeps that unit from leaving.
 *
 * <p>A blocker can hold for certain turns only. Routes then dodge it in time as well as in space, and may wait for it
 * to go. They never wait on a cell while it is there, not even on their start; see {@link Pathfinder#atTurn}. Distance
 * fields know no time, and ignore such blockers.
 *
 * @param <C> the type of a cell
 */
public final class Blockers<C> {
    final Grid<C> grid;
    final BlockerTable blockerTable = new BlockerTable();

    private Blockers(Grid<C> grid) {
        this.grid = grid;
    }

    /** Starts with no blocker on any cell of the grid. */
    public static <C> Blockers<C> on(Grid<C> grid) {
        return new Blockers<>(grid);
    }

    /** Adds a blocker that holds until it is removed. */
    public void add(C cell, Blocking blocking) {
        int index = grid.indices.indexOf(cell);
        counts(blocking).set(index, counts(blocking).get(index) + 1);
    }

    /**
     * Adds a blocker that holds from one turn to another, both included. {@link Integer#MAX_VALUE} means for ever
     * after.
     *
     * @throws IllegalArgumentException if the last turn comes before the first
     */
    public void add(C cell, Blocking blocking, int firstTurn, int lastTurn) {
        if (lastTurn < firstTurn) {
            throw new IllegalArgumentException(
                    "a blocker's last turn, " + lastTurn + ", is before its first, " + firstTurn);
        }
        blockerTable.add(grid.indices.indexOf(cell), blocking == Blocking.NO_PASS, firstTurn, lastTurn);
    }

    /** Removes one lasting blocker of this sort, and tells whether there was one. */
    public boolean remove(C cell, Blocking blocking) {
        int index = grid.indices.indexOf(cell);
        int count = counts(blocking).get(index);
        if (count > 0) {
            counts(blocking).set(index, count - 1);
        }
        return count > 0;
    }

    /** Removes one blocker that was added with these very arguments, and tells whether there was one. */
    public boolean remove(C cell, Blocking blocking, int firstTurn, int lastTurn) {
        return blockerTable.remove(grid.indices.indexOf(cell), blocking == Blocking.NO_PASS, firstTurn, lastTurn);
    }

    /** Removes all blockers, in time proportional to their number and not to the grid's size. */
    public void clear() {
        blockerTable.clear();
    }

    /** Tells whether no lasting blocker keeps a unit from entering the cell. */
    public boolean canPass(C cell) {
        return blockerTable.allows(grid.indices.indexOf(cell), false);
    }

    /** Tells whether no lasting blocker keeps a unit from entering the cell and staying on it. */
    public boolean canStop(C cell) {
        return blockerTable.allows(grid.indices.indexOf(cell), true);
    }

    private SparseIntArray counts(Blocking blocking) {
        return blockerTable.permanent(blocking == Blocking.NO_PASS);
    }
}
