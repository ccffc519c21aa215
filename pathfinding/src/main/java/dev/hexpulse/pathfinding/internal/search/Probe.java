package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.cells.Cells;
import dev.hexpulse.pathfinding.internal.cells.Links;
import dev.hexpulse.pathfinding.internal.cells.Surroundings;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import dev.hexpulse.pathfinding.internal.costs.Sums;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spreads backwards from a goal for a few cells, to learn that it is walled in without searching the whole map. */
final class Probe<C> {
    /** Marks a cell of the pocket in the search's own array, for as long as the probe takes. */
    private static final int SEEN = -1;

    private final IntList pocket = new IntList();
    private final IntList open = new IntList();

    /** Returns the wall around all cells so near to the aim, or null if it could find none. */
    @Nullable
    Divide seal(Query<C> query, Aim<C> aim, int gap, int budget, int[] door) {
        Cells<C> cells = query.terrain.cells;
        long range = (long) aim.range() + gap;
        if (aim.test() != null || aim.targets().size() > budget || range > Math.sqrt(budget)) {
            return null;
        }
        List<C> ends = range <= 0 ? aim.targets() : new Surroundings<>(cells, aim.targets()).within(range, budget);
        if (ends == null) {
            return null;
        }
        try {
            for (int i = 0; i < ends.size(); i++) {
                int end = cells.indexOf(ends.get(i));
                if (query.terrain.allows(end, true) && query.prices.of(end) != Sums.IMPASSABLE && !visit(end, door)) {
                    return null;
                }
            }
            if (!staysSmall(query, budget, door)) {
                return null;
            }
            BitSet inside = new BitSet();
            for (int i = 0; i < pocket.size(); i++) {
                inside.set(pocket.get(i));
            }
            return new Divide(inside, true);
        } finally {
            for (int i = 0; i < pocket.size(); i++) {
                door[pocket.get(i)] = RouteSearch.UNREACHED;
            }
            pocket.truncate(0);
        }
    }

    /** Returns false if the search has been there. */
    private boolean visit(int cell, int[] door) {
        if (door[cell] == RouteSearch.UNREACHED) {
            door[cell] = SEEN;
            pocket.add(cell);
        }
        return door[cell] == SEEN;
    }

    private boolean staysSmall(Query<C> query, int budget, int[] door) {
        Links links = query.terrain.links(false);
        // The newest cell comes first, since its neighbours are the likeliest to be new.

        open.truncate(0);
        for (int i = 0; i < pocket.size(); i++) {
            open.add(pocket.get(i));
        }
        while (open.size() > 0) {
            int cell = open.get(open.size() - 1);
            open.truncate(open.size() - 1);
            for (int link = links.first(cell), end = links.end(link); link < end; link++) {
                int from = links.follow(cell, link);
                if (door[from] != SEEN
                        && (from == query.start || query.prices.of(from) != Sums.IMPASSABLE)
                        && query.cost(from, cell) != Sums.IMPASSABLE) {
                    if (!visit(from, door) || pocket.size() > budget) {
                        return false;
                    }
                    open.add(from);
                }
            }
        }
        return true;
    }
}
