package dev.hexpulse.pathfinding.internal.costs;

import dev.hexpulse.pathfinding.internal.collect.IntList;
import org.jspecify.annotations.Nullable;

/** Follows all that can change a terrain, for one reader. Timed blockers are left out. */
public final class ChangeTracker {
    private final CellChangeLog[] changeLogs;
    private final long[] versions;

    /** Whether a change to one cell alters the price of no other. */
    private final boolean areLocal;

    ChangeTracker(CellChangeLog[] changeLogs, boolean areLocal) {
        this.areLocal = areLocal;
        this.changeLogs = changeLogs;
        versions = new long[changeLogs.length];
        skip();
    }

    /** Tells whether anything has changed since the reader last caught up. */
    public boolean any() {
        for (int i = 0; i < changeLogs.length; i++) {
            if (versions[i] != changeLogs[i].version()) {
                return true;
            }
        }
        return false;
    }

    /** Catches up, and returns the cells that changed, or null if any may have. */
    public @Nullable IntList take() {
        IntList cells = new IntList();
        boolean known = areLocal;
        for (int i = 0; i < changeLogs.length && known; i++) {
            known = changeLogs[i].listSince(versions[i], cells);
        }
        skip();
        return known ? cells : null;
    }

    /** Catches up without reading. */
    public void skip() {
        for (int i = 0; i < changeLogs.length; i++) {
            versions[i] = changeLogs[i].version();
        }
    }
}
