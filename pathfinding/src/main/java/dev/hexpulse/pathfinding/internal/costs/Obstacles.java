package dev.hexpulse.pathfinding.internal.costs;

import dev.hexpulse.pathfinding.internal.cells.Cells;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counted blockers by index, lasting or for some turns. One that forbids passing forbids stopping too. */
public final class Obstacles {
    private record Spell(boolean solid, int first, int last) {}

    final SparseInts noPass = new SparseInts();
    final SparseInts noStop = new SparseInts();

    private Map<Integer, List<Spell>> spells = new HashMap<>();

    /** Only ever rises while there are spells. Being too late costs a search time, not correctness. */
    private int settledFrom = Integer.MIN_VALUE;

    /** Starts without any. */
    public Obstacles() {}

    boolean areUnderfoot;

    /** Makes the indices stand for the places that a body takes up, even where those are on another grid. */
    public void putUnderfoot() {
        areUnderfoot = true;
    }

    /** Returns the counts of the lasting blockers that forbid passing, or of those that forbid only stopping. */
    public SparseInts lasting(boolean solid) {
        return solid ? noPass : noStop;
    }

    /** Adds a blocker from one turn to another, both included. */
    public void add(int index, boolean solid, int first, int last) {
        if (index != Cells.OUTSIDE) {
            spells.computeIfAbsent(index, key -> new ArrayList<>(1)).add(new Spell(solid, first, last));
            settledFrom = Math.max(settledFrom, last == Integer.MAX_VALUE ? first : last + 1);
        }
    }

    /** Undoes one {@link #add} with the same arguments, and tells whether there was one. */
    public boolean remove(int index, boolean solid, int first, int last) {
        List<Spell> here = spells.get(index);
        boolean removed = here != null && here.remove(new Spell(solid, first, last));
        if (here != null && here.isEmpty()) {
            spells.remove(index);
            settledFrom = spells.isEmpty() ? Integer.MIN_VALUE : settledFrom;
        }
        return removed;
    }

    /** Takes time in proportion to their number. */
    public void clear() {
        noPass.clear();
        noStop.clear();
        spells = new HashMap<>();
        settledFrom = Integer.MIN_VALUE;
    }

    /** Asks only the lasting blockers. */
    public boolean allows(int index, boolean stopping) {
        return noPass.get(index) == 0 && (!stopping || noStop.get(index) == 0);
    }

    boolean hasSpell(int index, boolean stopping, long turn) {
        if (!spells.isEmpty()) {
            for (Spell spell : spells.getOrDefault(index, List.of())) {
                if (turn >= spell.first()
                        && Math.min(turn, Integer.MAX_VALUE) <= spell.last()
                        && (stopping || spell.solid())) {
                    return true;
                }
            }
        }
        return false;
    }

    boolean isTimed() {
        return !spells.isEmpty();
    }

    int settledFrom() {
        return settledFrom;
    }
}
