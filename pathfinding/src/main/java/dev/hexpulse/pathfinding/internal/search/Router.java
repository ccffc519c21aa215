package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.cells.Cells;
import dev.hexpulse.pathfinding.internal.costs.Pace;
import dev.hexpulse.pathfinding.internal.costs.Terrain;
import dev.hexpulse.pathfinding.internal.costs.Way;
import dev.hexpulse.pathfinding.internal.field.Field;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds cheapest routes on one grid, one at a time. It keeps the memory for that, and the prices of the views that were
 * searched last.
 *
 * @param <C> the type of a cell
 */
public final class Router<C> {
    private static final int MOST_VIEWS = 12;
    private static final int MOST_SLOTS_OF_ALL_VIEWS = 1 << 22;

    private final RouteSearch<C> search = new RouteSearch<>();

    /** The one that was used last comes last. */
    private final List<Prices<C>> views = new ArrayList<>();

    /** Takes memory only when it first searches. */
    public Router() {}

    /** Ignores turns, and blockers that are timed. */
    public Finding<C> find(Terrain<C> terrain, Pace<C> pace, Limits limits, C from, Aim<C> aim) {
        int start = terrain.cells.indexOf(from);
        Field<C> guide = aim.guide();
        if (guide != null) {
            if (!terrain.includes(guide.terrain)) {
                throw new IllegalArgumentException(
                        "a field can only steer searches that have all of its costs, layers and "
                                + "blockers, and no other portals, since others might find cheaper ways");
            }
            guide.repair();
        }
        if (start == Cells.OUTSIDE || (aim.test() == null && aim.targets().isEmpty())) {
            return Finding.nothing();
        }
        Prices<C> prices = pricesOf(terrain);
        Way<C> earlier = aim.beatenPath();
        Way<C> rest = earlier == null ? null : Retracing.rest(prices, terrain, pace, earlier, start);
        if (rest != null && rest.cost <= limits.maxCost()) {
            return Finding.of(rest);
        }
        Bearing<C> bearing = new Bearing<>(terrain, aim, limits.closestApproach());
        if (!limits.closestApproach() && bearing.isHopeless(terrain) && !bearing.isMetAt(start)) {
            return Finding.nothing();
        }
        return search.run(new Query<>(terrain, prices, pace, limits, bearing, from), aim, pace, limits);
    }

    private Prices<C> pricesOf(Terrain<C> terrain) {
        terrain.base.array();
        int at = views.size() - 1;
        while (at >= 0 && !views.get(at).terrain.pricesCellsLike(terrain)) {
            at--;
        }
        boolean isFull =
                views.size() >= Math.max(2, Math.min(MOST_VIEWS, MOST_SLOTS_OF_ALL_VIEWS / terrain.cells.slots()));
        Prices<C> prices = at >= 0 ? views.remove(at) : new Prices<>(terrain, isFull ? views.remove(0) : null);
        views.add(prices);
        prices.catchUp();
        return prices;
    }
}
