package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.cells.Cells;
import dev.hexpulse.pathfinding.internal.cells.Links;
import dev.hexpulse.pathfinding.internal.cells.Surroundings;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import dev.hexpulse.pathfinding.internal.costs.Sums;
import java.util.BitSet;
import java.util.List;

/** Spreads backwards from a goal for a few cells, to learn that it is walled in without searching the whole map. */
final class Probe<C> {
    private final BitSet seen = new BitSet();
    private final IntList pocket = new IntList();

    /** Tells whether no route ends so near to the aim. False means that it could not tell. */
    boolean isSealed(Query<C> query, Aim<C> aim, int gap, int budget) {
        Cells<C> cells = query.terrain.cells;
        long range = (long) aim.range() + gap;
        if (aim.test() != null || aim.targets().size() > budget || range > Math.sqrt(budget)) {
            return false;
        }
        List<C> ends = range <= 0 ? aim.targets() : new Surroundings<>(cells, aim.targets()).within(range, budget);
        if (ends == null) {
            return false;
        }
        try {
            for (int i = 0; i < ends.size(); i++) {
                int end = cells.indexOf(ends.get(i));
                if (query.terrain.allows(end, true)) {
                    visit(query, end);
                }
            }
            return staysSmall(query, budget);
        } finally {
            for (int i = 0; i < pocket.size(); i++) {
                seen.clear(pocket.get(i));
            }
            pocket.truncate(0);
        }
    }

    private void visit(Query<C> query, int cell) {
        if (!seen.get(cell) && query.prices.of(cell) != Sums.IMPASSABLE) {
            seen.set(cell);
            pocket.add(cell);
        }
    }

    private boolean staysSmall(Query<C> query, int budget) {
        Links links = query.terrain.links(false);
        for (int next = 0; next < pocket.size(); next++) {
            int cell = pocket.get(next);
            if (pocket.size() > budget) {
                return false;
            }
            for (int link = links.first(cell), end = links.end(link); link < end; link++) {
                int from = links.follow(cell, link);
                boolean canStand = from == query.start || query.prices.of(from) != Sums.IMPASSABLE;
                if (canStand && query.cost(from, cell) != Sums.IMPASSABLE) {
                    if (from == query.start) {
                        return false;
                    }
                    visit(query, from);
                }
            }
        }
        return true;
    }
}
