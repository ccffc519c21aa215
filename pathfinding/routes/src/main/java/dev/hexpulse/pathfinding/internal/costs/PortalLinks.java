package dev.hexpulse.pathfinding.internal.costs;

import dev.hexpulse.pathfinding.internal.cells.AdjacencyTable;
import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import java.util.Arrays;

/** The portals of a grid: one-way links in addition to the grid's own. */
public final class PortalLinks {
    final CellChangeLog changeLog = new CellChangeLog();

    private final CellIndex<?> cells;
    private final IntList entrances = new IntList();
    private final IntList exits = new IntList();
    private final IntList distinctExits = new IntList();
    private AdjacencyTable forwards;
    private AdjacencyTable backwards;

    /** The size of the grid when the links were made, or -1 if they have changed since. */
    private int linkedFor = -1;

    /** Starts without portals. */
    public PortalLinks(CellIndex<?> cells) {
        this.cells = cells;
        forwards = cells.links();
        backwards = forwards;
    }

    /** Adds a link between the cells with these indices. */
    public void add(int from, int to) {
        entrances.add(from);
        exits.add(to);
        noteChange();
    }

    /** Removes every link from the one cell to the other, and tells whether there was any. */
    public boolean remove(int from, int to) {
        int kept = 0;
        for (int i = 0; i < exits.size(); i++) {
            if (entrances.get(i) != from || exits.get(i) != to) {
                entrances.set(kept, entrances.get(i));
                exits.set(kept++, exits.get(i));
            }
        }
        return truncate(kept);
    }

    /** Keeps the first {@code length} links, and tells whether there were more. */
    public boolean truncate(int length) {
        if (length == exits.size()) {
            return false;
        }
        entrances.truncate(length);
        exits.truncate(length);
        noteChange();
        return true;
    }

    private void noteChange() {
        linkedFor = -1;
        changeLog.recordEverything();
    }

    synchronized AdjacencyTable links(boolean forward) {
        if (linkedFor != cells.size()) {
            linkedFor = cells.size();
            forwards = cells.links().plus(cells.slots(), entrances, exits);
            backwards = cells.links().plus(cells.slots(), exits, entrances);
            distinctExits.truncate(0);
            Arrays.stream(exits.toArray(false)).distinct().forEach(distinctExits::add);
        }
        return forward ? forwards : backwards;
    }

    IntList exits() {
        links(true);
        return distinctExits;
    }
}
