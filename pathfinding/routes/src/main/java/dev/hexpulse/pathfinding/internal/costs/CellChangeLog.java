package dev.hexpulse.pathfinding.internal.costs;

import dev.hexpulse.pathfinding.internal.collect.IntList;
import java.util.Arrays;

/** A ring buffer of the most recently changed cell indices. Any number of readers can read it independently. */
final class CellChangeLog {
    private static final int LENGTH = 4096;

    private int[] ring = new int[16];
    private long count;

    void record(int index) {
        if (count == ring.length && count < LENGTH) {
            ring = Arrays.copyOf(ring, 2 * ring.length);
        }
        ring[(int) count++ & (LENGTH - 1)] = index;
    }

    /** Records a change that may affect any cell. */
    void recordEverything() {
        ring = ring.length < LENGTH ? new int[LENGTH] : ring;
        count += LENGTH + 1;
    }

    /** Returns a number that grows with each change. */
    long version() {
        return count;
    }

    /** Lists the changes since a version, or returns false if they are no longer all known. */
    boolean listSince(long version, IntList changes) {
        if (count - version > LENGTH) {
            return false;
        }
        for (long at = version; at < count; at++) {
            changes.add(ring[(int) at & (LENGTH - 1)]);
        }
        return true;
    }
}
