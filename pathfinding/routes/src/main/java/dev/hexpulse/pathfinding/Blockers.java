package dev.hexpulse.pathfinding;

import dev.hexpulse.pathfinding.internal.costs.BlockerTable;
import dev.hexpulse.pathfinding.internal.costs.SparseIntArray;

/**
 * Obstacles that come and go, such as other units, stored apart from the costs of the ground. Adding and removing take
 * constant time. Blockers are counted, so a cell with two of them stays blocked until both are removed. A blocker off
 * the grid is ignored. A blocker on a unit's start cell never keeps that unit from leaving.
 *
 * <p>A <i>permanent</i> blocker stays until you remove it. A <i>timed</i> blocker applies only on the turns that you
 * give, counted as in {@link Pathfinder#atTurn}. A route avoids its cell on those turns, and may wait elsewhere until
 * it is gone. A route never waits on a cell while a timed blocker is there, not even on its start. Distance fields
 * ignore timed blockers.
 *
 * @param <C> the type of a cell
 */
public final class Blockers<C> {
    final Grid<C> grid;
    final BlockerTable blockerTable = new BlockerTable();

    private Blockers(Grid<C> grid) {
        this.grid = grid;
    }

    /** Returns a new, empty set of blockers for the grid. */
    public static <C> Blockers<C> on(Grid<C> grid) {
        return new Blockers<>(grid);
    }

    /** Adds a permanent blocker, which stays until you remove it. */
    public void add(C cell, Blocking blocking) {
        int index = grid.indices.indexOf(cell);
        counts(blocking).set(index, counts(blocking).get(index) + 1);
    }

    /**
     * Adds a timed blocker for the turns from {@code firstTurn} to {@code lastTurn}, both included. If {@code lastTurn}
     * is {@link Integer#MAX_VALUE}, the blocker never ends.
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

    /** Removes one permanent blocker of this kind, and tells whether there was one. */
    public boolean remove(C cell, Blocking blocking) {
        int index = grid.indices.indexOf(cell);
        int count = counts(blocking).get(index);
        if (count > 0) {
            counts(blocking).set(index, count - 1);
        }
        return count > 0;
    }

    /** Removes one timed blocker that was added with exactly these arguments, and tells whether there was one. */
    public boolean remove(C cell, Blocking blocking, int firstTurn, int lastTurn) {
        return blockerTable.remove(grid.indices.indexOf(cell), blocking == Blocking.NO_PASS, firstTurn, lastTurn);
    }

    /** Removes all blockers, in time proportional to their number and not to the grid's size. */
    public void clear() {
        blockerTable.clear();
    }

    /** Tells whether the permanent blockers let a unit enter the cell. It ignores timed blockers. */
    public boolean canPass(C cell) {
        return blockerTable.allows(grid.indices.indexOf(cell), false);
    }

    /** Tells whether the permanent blockers let a unit enter the cell and stop there. It ignores timed blockers. */
    public boolean canStop(C cell) {
        return blockerTable.allows(grid.indices.indexOf(cell), true);
    }

    private SparseIntArray counts(Blocking blocking) {
        return blockerTable.permanent(blocking == Blocking.NO_PASS);
    }
}
