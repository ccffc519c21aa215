package dev.hexpulse.pathfinding;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks an earlier route up again from where a unit stands now, without a search. */
final class Retracing {
    private Retracing() {}

    /** Returns the rest of the route at today's prices, or null if the unit has left it or it is closed. */
    static <C> @Nullable Route<C> rest(Terrain<C> terrain, Options options, Route<C> earlier, C from) {
        int start = terrain.grid.indexOf(from);
        List<C> steps = earlier.steps();
        if (start == Grid.OUTSIDE || from.equals(earlier.end())) {
            return null;
        }
        IntList backwards = new IntList();
        for (int step = steps.size() - 1; step >= 0; step--) {
            int cell = terrain.grid.indexOf(steps.get(step));
            backwards.add(cell);
            // A unit on the route goes on with the very next step, since cutting a corner may cost more.
            boolean follows = from.equals(step == 0 ? earlier.start() : steps.get(step - 1));
            if (follows || (cell != Grid.OUTSIDE && touches(terrain.grid, start, cell) && !isOn(earlier, from))) {
                return priced(terrain, options, start, backwards);
            }
        }
        return null;
    }

    private static <C> boolean isOn(Route<C> route, C cell) {
        return route.start().equals(cell) || route.steps().contains(cell);
    }

    private static boolean touches(Grid<?> grid, int cell, int other) {
        Links links = grid.links();
        for (int link = 0; link < links.degree(); link++) {
            if (links.follow(cell, link) == other) {
                return true;
            }
        }
        return false;
    }

    private static <C> @Nullable Route<C> priced(Terrain<C> terrain, Options options, int start, IntList backwards) {
        int total = 0;
        int from = start;
        for (int i = backwards.size() - 1; i >= 0; i--) {
            int to = backwards.get(i);
            int points = terrain.costs.points(from, to);
            int cost = points > options.pointsPerTurn ? CostMap.IMPASSABLE : terrain.costOfEntering(points, to);
            if (cost == CostMap.IMPASSABLE) {
                return null;
            }
            total = Sums.add(total, cost);
            from = to;
        }
        return total <= options.maxCost && terrain.allows(from, true) ? terrain.route(start, backwards, total) : null;
    }
}
