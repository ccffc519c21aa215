package dev.hexpulse.pathfinding.internal.costs;

import dev.hexpulse.pathfinding.internal.collect.IntList;
import org.jspecify.annotations.Nullable;

/** Tells one reader which cells of a terrain have changed since it last asked. It ignores timed blockers. */
public final class ChangeTracker {
    private final CellChangeLog[] changeLogs;
    private final long[] versions;

    /** Whether a change to one cell never changes the cost of another. */
    private final boolean areLocal;

    ChangeTracker(CellChangeLog[] changeLogs, boolean areLocal) {
        this.areLocal = areLocal;
        this.changeLogs = changeLogs;
        versions = new long[changeLogs.length];
        skip();
    }

    /** Tells whether anything has changed since the last call of {@link #take} or {@link #skip}. */
    public boolean any() {
        for (int i = 0; i < changeLogs.length; i++) {
            if (versions[i] != changeLogs[i].version()) {
                return true;
            }
        }
        return false;
    }

    /** Returns the changed cells and marks them as read. Returns null if any cell may have changed. */
    public @Nullable IntList take() {
        IntList cells = new IntList();
        boolean known = areLocal;
        for (int i = 0; i < changeLogs.length && known; i++) {
            known = changeLogs[i].listSince(versions[i], cells);
        }
        skip();
        return known ? cells : null;
    }

    /** Marks all changes as read. */
    public void skip() {
        for (int i = 0; i < changeLogs.length; i++) {
            versions[i] = changeLogs[i].version();
        }
    }
}
