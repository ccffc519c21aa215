package dev.hexpulse.pathfinding.internal.costs;

import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts the permanent and timed blockers on each cell index. A blocker that forbids passing also forbids stopping. */
public final class BlockerTable {
    private record TimedBlocker(boolean forbidsPassing, int first, int last) {}

    final SparseIntArray noPass = new SparseIntArray();
    final SparseIntArray noStop = new SparseIntArray();

    private Map<Integer, List<TimedBlocker>> timedBlockers = new HashMap<>();

    /**
     * A turn from which the blockers no longer change. It never falls while there are timed blockers. A value that is
     * too high makes a search slower, but not wrong.
     */
    private int constantFromTurn = Integer.MIN_VALUE;

    /** Starts without blockers. */
    public BlockerTable() {}

    boolean indexesPlaces;

    /** Declares that the indices are the places of a {@link Footprint}, even if those are on another grid. */
    public void indexByPlace() {
        indexesPlaces = true;
    }

    /** Returns the counts of the permanent blockers that forbid passing, or of those that forbid only stopping. */
    public SparseIntArray permanent(boolean forbidsPassing) {
        return forbidsPassing ? noPass : noStop;
    }

    /** Adds a timed blocker from one turn to another, both included. */
    public void add(int index, boolean forbidsPassing, int first, int last) {
        if (index != CellIndex.OUTSIDE) {
            timedBlockers
                    .computeIfAbsent(index, key -> new ArrayList<>(1))
                    .add(new TimedBlocker(forbidsPassing, first, last));
            constantFromTurn = Math.max(constantFromTurn, last == Integer.MAX_VALUE ? first : last + 1);
        }
    }

    /** Undoes one {@link #add} with the same arguments, and tells whether there was one. */
    public boolean remove(int index, boolean forbidsPassing, int first, int last) {
        List<TimedBlocker> here = timedBlockers.get(index);
        boolean removed = here != null && here.remove(new TimedBlocker(forbidsPassing, first, last));
        if (here != null && here.isEmpty()) {
            timedBlockers.remove(index);
            constantFromTurn = timedBlockers.isEmpty() ? Integer.MIN_VALUE : constantFromTurn;
        }
        return removed;
    }

    /** Removes all blockers, in time proportional to their number. */
    public void clear() {
        noPass.clear();
        noStop.clear();
        timedBlockers = new HashMap<>();
        constantFromTurn = Integer.MIN_VALUE;
    }

    /** Tells whether the permanent blockers let a unit enter a cell and, if {@code stopping}, stop there. */
    public boolean allows(int index, boolean stopping) {
        return noPass.get(index) == 0 && (!stopping || noStop.get(index) == 0);
    }

    boolean hasTimedBlocker(int index, boolean stopping, long turn) {
        if (!timedBlockers.isEmpty()) {
            for (TimedBlocker blocker : timedBlockers.getOrDefault(index, List.of())) {
                if (turn >= blocker.first()
                        && Math.min(turn, Integer.MAX_VALUE) <= blocker.last()
                        && (stopping || blocker.forbidsPassing())) {
                    return true;
                }
            }
        }
        return false;
    }

    boolean isTimed() {
        return !timedBlockers.isEmpty();
    }

    int constantFromTurn() {
        return constantFromTurn;
    }
}
