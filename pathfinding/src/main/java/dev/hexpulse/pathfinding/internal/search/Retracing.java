package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.cells.Links;
import dev.hexpulse.pathfinding.internal.costs.Pace;
import dev.hexpulse.pathfinding.internal.costs.Sums;
import dev.hexpulse.pathfinding.internal.costs.Terrain;
import dev.hexpulse.pathfinding.internal.costs.Way;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Picks an earlier route up again from where a unit stands now, without a search. */
final class Retracing {
    private Retracing() {}

    /** Returns the rest of the route at today's prices, or null if the unit has left it or it is closed. */
    static <C> @Nullable Way<C> rest(Prices<C> prices, Terrain<C> terrain, Pace<C> pace, Way<C> earlier, int start) {
        if (!earlier.pace.cells().equals(terrain.cells)) {
            return rest(prices, terrain, pace, moved(earlier, pace), start);
        }
        Links links = terrain.links(true);
        int[] steps = earlier.steps;
        // A unit on the route goes on with the very next step, since cutting a corner may cost more.
        int made = steps.length;
        while (made >= 0 && earlier.after(made) != start) {
            made--;
        }
        if (made < 0) {
            made = steps.length - 1;
            while (made >= 0 && !links.joins(start, steps[made])) {
                made--;
            }
        }
        if (made < 0 || made == steps.length || !terrain.allows(steps[steps.length - 1], true)) {
            return null;
        }
        boolean stepsDiffer = pace.tellsStepsApart(terrain);
        int total = 0;
        for (int i = made, from = start; i < steps.length; from = steps[i++]) {
            int cost = stepsDiffer ? pace.cost(terrain, from, steps[i]) : prices.of(steps[i]);
            if (cost == Sums.IMPASSABLE || !links.joins(from, steps[i])) {
                return null;
            }
            total = Sums.add(total, cost);
        }
        return Way.over(terrain, pace, start, Arrays.copyOfRange(steps, made, steps.length), total);
    }

    private static <C> Way<C> moved(Way<C> way, Pace<C> pace) {
        int[] steps = new int[way.steps.length];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = pace.cells().indexOf(way.pace.cells().cellAt(way.steps[i]));
        }
        return new Way<>(
                pace, pace.cells().indexOf(way.pace.cells().cellAt(way.start)), steps, way.points, way.cost, null);
    }
}
