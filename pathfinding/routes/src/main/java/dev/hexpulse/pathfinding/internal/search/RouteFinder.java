package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.costs.IndexPath;
import dev.hexpulse.pathfinding.internal.costs.MovementRules;
import dev.hexpulse.pathfinding.internal.costs.TerrainView;
import dev.hexpulse.pathfinding.internal.field.IndexDistanceField;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds cheapest routes on one grid, one at a time. It keeps the working memory of A*, and an {@link EntryCostCache}
 * for each of the most recently searched terrain views.
 *
 * @param <C> the type of a cell
 */
public final class RouteFinder<C> {
    private static final int MAX_VIEWS = 12;
    private static final int MAX_SLOTS_OF_ALL_VIEWS = 1 << 22;

    private final AStarSearch<C> search = new AStarSearch<>();

    /** The most recently used cache comes last. */
    private final List<EntryCostCache<C>> views = new ArrayList<>();

    /** Allocates its large arrays only at the first search. */
    public RouteFinder() {}

    /** Finds a cheapest route. It ignores turns and timed blockers. */
    public SearchOutcome<C> find(
            TerrainView<C> terrain, MovementRules<C> movement, SearchLimits limits, C from, GoalSpec<C> spec) {
        int start = terrain.cells.indexOf(from);
        IndexDistanceField<C> guidingField = spec.guidingField();
        if (guidingField != null) {
            if (!terrain.includes(guidingField.terrain)) {
                throw new IllegalArgumentException(
                        "a goal from DistanceField.asGoal() needs a pathfinder with all of the field's "
                                + "costs, layers and blockers, and no other portals; use the field's own pathfinder");
            }
            guidingField.repair();
        }
        if (start == CellIndex.OUTSIDE || (spec.test() == null && spec.targets().isEmpty())) {
            return SearchOutcome.nothing();
        }
        EntryCostCache<C> entryCosts = entryCostsOf(terrain);
        IndexPath<C> earlier = spec.previousPath();
        IndexPath<C> rest = earlier == null ? null : RouteReuse.rest(entryCosts, terrain, movement, earlier, start);
        if (rest != null && rest.cost <= limits.maxCost()) {
            return SearchOutcome.of(rest);
        }
        GoalHeuristic<C> heuristic = new GoalHeuristic<>(terrain, spec, limits.closestApproach());
        if (!limits.closestApproach() && heuristic.allTargetsBlocked(terrain) && !heuristic.isGoal(start)) {
            return SearchOutcome.nothing();
        }
        return search.run(
                new RouteQuery<>(terrain, entryCosts, movement, limits, heuristic, from), spec, movement, limits);
    }

    private EntryCostCache<C> entryCostsOf(TerrainView<C> terrain) {
        terrain.base.array();
        int at = views.size() - 1;
        while (at >= 0 && !views.get(at).terrain.hasSameEntryCosts(terrain)) {
            at--;
        }
        boolean isFull =
                views.size() >= Math.max(2, Math.min(MAX_VIEWS, MAX_SLOTS_OF_ALL_VIEWS / terrain.cells.slots()));
        EntryCostCache<C> entryCosts =
                at >= 0 ? views.remove(at) : new EntryCostCache<>(terrain, isFull ? views.remove(0) : null);
        views.add(entryCosts);
        entryCosts.refresh();
        return entryCosts;
    }
}
