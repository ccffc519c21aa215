package dev.hexpulse.pathfinding;

/**
 * Things that are in the way for now, kept apart from the ground's costs. Adding and removing take constant time.
 * Blockers are counted, so a cell with two of them stays blocked until both are removed. One that is off the grid is
 * ignored, and one on the cell that a unit starts from never holds that unit back.
 *
 * @param <C> the type of a cell
 */
public final class Blockers<C> {
    private final Grid<C> grid;
    private final SparseInts noPass = new SparseInts();
    private final SparseInts noStop = new SparseInts();

    private Blockers(Grid<C> grid) {
        this.grid = grid;
    }

    /** Starts with no blocker on any cell of the grid. */
    public static <C> Blockers<C> on(Grid<C> grid) {
        return new Blockers<>(grid);
    }

    /** Adds a blocker that holds until it is removed. */
    public void add(C cell, Blocking blocking) {
        int index = grid.indexOf(cell);
        if (index != Grid.OUTSIDE) {
            counts(blocking).set(index, counts(blocking).get(index) + 1);
        }
    }

    /** Removes one such blocker, and tells whether there was one. */
    public boolean remove(C cell, Blocking blocking) {
        int index = grid.indexOf(cell);
        int count = counts(blocking).get(index);
        if (count > 0) {
            counts(blocking).set(index, count - 1);
        }
        return count > 0;
    }

    /** Removes all blockers, in time proportional to their number and not to the grid's size. */
    public void clear() {
        noPass.clear();
        noStop.clear();
    }

    /** Tells whether a unit may enter the cell, as far as these blockers go. */
    public boolean canPass(C cell) {
        return canPass(grid.indexOf(cell));
    }

    /** Tells whether a unit may enter the cell and stay on it, as far as these blockers go. */
    public boolean canStop(C cell) {
        return canStop(grid.indexOf(cell));
    }

    Grid<C> grid() {
        return grid;
    }

    boolean canPass(int index) {
        return noPass.get(index) == 0;
    }

    boolean canStop(int index) {
        return canPass(index) && noStop.get(index) == 0;
    }

    private SparseInts counts(Blocking blocking) {
        return blocking == Blocking.NO_PASS ? noPass : noStop;
    }
}
