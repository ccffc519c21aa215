package dev.hexpulse.pathfinding.internal.costs;

import dev.hexpulse.pathfinding.internal.collect.IntList;
import org.jspecify.annotations.Nullable;

/** Follows all that can change a terrain, for one reader. Timed blockers are left out. */
public final class Changes {
    private final Journal[] journals;
    private final long[] versions;

    /** Whether a change to one cell alters the price of no other. */
    private final boolean areLocal;

    Changes(Journal[] journals, boolean areLocal) {
        this.areLocal = areLocal;
        this.journals = journals;
        versions = new long[journals.length];
        skip();
    }

    /** Tells whether anything has changed since the reader last caught up. */
    public boolean any() {
        for (int i = 0; i < journals.length; i++) {
            if (versions[i] != journals[i].version()) {
                return true;
            }
        }
        return false;
    }

    /** Catches up, and returns the cells that changed, or null if any may have. */
    public @Nullable IntList take() {
        IntList cells = new IntList();
        boolean known = areLocal;
        for (int i = 0; i < journals.length && known; i++) {
            known = journals[i].listSince(versions[i], cells);
        }
        skip();
        return known ? cells : null;
    }

    /** Catches up without reading. */
    public void skip() {
        for (int i = 0; i < journals.length; i++) {
            versions[i] = journals[i].version();
        }
    }
}
