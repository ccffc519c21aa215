package dev.hexpulse.pathfinding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
    private record Spell(Blocking blocking, int first, int last) {
        /** Returns the last turn on which this makes a difference to the turn before. */
        int lastChange() {
            return last == Integer.MAX_VALUE ? first : last + 1;
        }
    }

    final Journal journal = new Journal();
    final Grid<C> grid;

    final SparseInts noPass = new SparseInts(journal);
    private final SparseInts noStop = new SparseInts(journal);
    private Map<Integer, List<Spell>> spells = new HashMap<>();
    /** Only ever rises while there are spells. Being too late costs a search time, not correctness. */
    private int settledFrom = Integer.MIN_VALUE;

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
        int index = grid.indexOf(cell);
        if (index != Grid.OUTSIDE) {
            Spell spell = new Spell(blocking, firstTurn, lastTurn);
            spells.computeIfAbsent(index, key -> new ArrayList<>(1)).add(spell);
            settledFrom = Math.max(settledFrom, spell.lastChange());
        }
    }

    /** Removes one lasting blocker of this sort, and tells whether there was one. */
    public boolean remove(C cell, Blocking blocking) {
        int index = grid.indexOf(cell);
        int count = counts(blocking).get(index);
        if (count > 0) {
            counts(blocking).set(index, count - 1);
        }
        return count > 0;
    }

    /** Removes one blocker that was added with these very arguments, and tells whether there was one. */
    public boolean remove(C cell, Blocking blocking, int firstTurn, int lastTurn) {
        int index = grid.indexOf(cell);
        List<Spell> here = spells.get(index);
        boolean removed = here != null && here.remove(new Spell(blocking, firstTurn, lastTurn));
        if (here != null && here.isEmpty()) {
            spells.remove(index);
            settledFrom = spells.isEmpty() ? Integer.MIN_VALUE : settledFrom;
        }
        return removed;
    }

    /** Removes all blockers, in time proportional to their number and not to the grid's size. */
    public void clear() {
        noPass.clear();
        noStop.clear();
        spells = new HashMap<>();
        settledFrom = Integer.MIN_VALUE;
    }

    /** Tells whether no lasting blocker keeps a unit from entering the cell. */
    public boolean canPass(C cell) {
        return allows(grid.indexOf(cell), false);
    }

    /** Tells whether no lasting blocker keeps a unit from entering the cell and staying on it. */
    public boolean canStop(C cell) {
        return allows(grid.indexOf(cell), true);
    }

    boolean allows(int index, boolean stopping) {
        return noPass.get(index) == 0 && (!stopping || noStop.get(index) == 0);
    }

    boolean allowsOnTurn(int index, boolean stopping, long turn) {
        return !hasSpell(index, stopping, turn) && allows(index, stopping);
    }

    boolean hasSpell(int index, boolean stopping, long turn) {
        if (!spells.isEmpty()) {
            for (Spell spell : spells.getOrDefault(index, List.of())) {
                boolean holds = turn >= spell.first() && Math.min(turn, Integer.MAX_VALUE) <= spell.last();
                if (holds && (stopping || spell.blocking() == Blocking.NO_PASS)) {
                    return true;
                }
            }
        }
        return false;
    }

    boolean isTimed() {
        return !spells.isEmpty();
    }

    /** Returns a turn from which all turns are alike. */
    int settledFrom() {
        return settledFrom;
    }

    private SparseInts counts(Blocking blocking) {
        return blocking == Blocking.NO_PASS ? noPass : noStop;
    }
}
