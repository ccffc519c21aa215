package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.cells.AdjacencyTable;
import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.IndexPath;
import dev.hexpulse.pathfinding.internal.costs.MovementRules;
import dev.hexpulse.pathfinding.internal.costs.TerrainView;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Continues an earlier route from where a unit stands now, without a search. */
final class RouteReuse {
    private RouteReuse() {}

    /** Returns the rest of the route with its current cost, or null if the unit has left it or it is blocked. */
    static <C> @Nullable IndexPath<C> rest(
            EntryCostCache<C> entryCosts,
            TerrainView<C> terrain,
            MovementRules<C> movement,
            IndexPath<C> earlier,
            int start) {
        if (!earlier.movement.cells().equals(terrain.cells)) {
            return rest(entryCosts, terrain, movement, reindexed(earlier, movement), start);
        }
        AdjacencyTable links = terrain.links(true);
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
        boolean stepsDiffer = movement.hasStepSpecificCosts(terrain);
        int total = 0;
        for (int i = made, from = start; i < steps.length; from = steps[i++]) {
            int cost = stepsDiffer ? movement.cost(terrain, from, steps[i]) : entryCosts.of(steps[i]);
            if (cost == CostMath.IMPASSABLE || !links.joins(from, steps[i])) {
                return null;
            }
            total = CostMath.add(total, cost);
        }
        return IndexPath.over(terrain, movement, start, Arrays.copyOfRange(steps, made, steps.length), total);
    }

    private static <C> IndexPath<C> reindexed(IndexPath<C> path, MovementRules<C> movement) {
        int[] steps = new int[path.steps.length];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = movement.cells().indexOf(path.movement.cells().cellAt(path.steps[i]));
        }
        return new IndexPath<>(
                movement,
                movement.cells().indexOf(path.movement.cells().cellAt(path.start)),
                steps,
                path.points,
                path.cost,
                null);
    }
}
