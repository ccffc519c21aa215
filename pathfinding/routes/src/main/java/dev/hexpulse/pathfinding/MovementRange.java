package dev.hexpulse.pathfinding;

import dev.hexpulse.pathfinding.internal.turns.RangeSearch;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The cells on which a unit can end one turn, including its start cell. It is immutable: later changes to the map do
 * not affect it.
 *
 * @param <C> the type of a cell
 */
public final class MovementRange<C> {
    private final RangeSearch<C> reach;

    /** Built on first use. Threads that race here build equal maps, which are safe to share. */
    private @Nullable Map<C, Integer> places;

    MovementRange(RangeSearch<C> reach) {
        this.reach = reach;
    }

    private @Nullable Integer placeOf(Object cell) {
        Map<C, Integer> known = places;
        if (known == null) {
            Map<C, Integer> all = new HashMap<>(2 * reach.size());
            for (int place = 0; place < reach.size(); place++) {
                all.put(reach.cell(place), place);
            }
            known = Collections.unmodifiableMap(all);
            places = known;
        }
        return known.get(cell);
    }

    /** Returns the cells, cheapest first. Those that can be crossed but not stopped on are left out. */
    public Set<C> cells() {
        return Collections.unmodifiableSet(new AbstractSet<>() {
            @Override
            public int size() {
                return reach.size();
            }

            @Override
            public boolean contains(Object cell) {
                return placeOf(cell) != null;
            }

            @Override
            public Iterator<C> iterator() {
                List<C> cells = new ArrayList<>(size());
                for (int place = 0; place < size(); place++) {
                    cells.add(reach.cell(place));
                }
                return cells.iterator();
            }
        });
    }

    /**
     * Returns the cheapest route to a cell that the unit can walk with its points. It is empty if the cell is out of
     * range.
     */
    public Optional<Route<C>> route(C cell) {
        Integer place = placeOf(cell);
        return place == null ? Optional.empty() : Optional.of(new Route<>(reach.path(place)));
    }
}
