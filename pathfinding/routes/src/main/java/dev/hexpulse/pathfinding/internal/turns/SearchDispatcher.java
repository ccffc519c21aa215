package dev.hexpulse.pathfinding.internal.turns;

import dev.hexpulse.pathfinding.internal.collect.BucketQueue;
import dev.hexpulse.pathfinding.internal.costs.IndexPath;
import dev.hexpulse.pathfinding.internal.search.GoalSpec;
import dev.hexpulse.pathfinding.internal.search.RouteFinder;
import dev.hexpulse.pathfinding.internal.search.SearchOutcome;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs the right search for each query on one grid, for any number of threads. It keeps a pool of working memory. If
 * the pool is empty when a search starts, on this thread or another, the search gets new memory.
 *
 * @param <C> the type of a cell
 */
public final class SearchDispatcher<C> {
    private final List<RouteFinder<C>> spareFinders = new ArrayList<>();
    private final List<RangeBuffers> spareBuffers = new ArrayList<>();

    private static final class RangeBuffers {
        final BucketQueue queue = new BucketQueue();
        int[] cheapest = new int[0];
    }

    /** Allocates working memory only at the first search. */
    public SearchDispatcher() {}

    private synchronized <T> @Nullable T borrow(List<T> spare) {
        return spare.isEmpty() ? null : spare.remove(spare.size() - 1);
    }

    private synchronized <T> void giveBack(List<T> spare, T scratch) {
        spare.add(scratch);
    }

    /** Finds the cheapest route, or the cheapest of those with the fewest turns. */
    public SearchOutcome<C> find(UnitProfile<C> profile, C from, GoalSpec<C> spec, boolean fewestTurns) {
        RouteFinder<C> finder = borrow(spareFinders);
        finder = finder == null ? new RouteFinder<>() : finder;
        SearchOutcome<C> withoutTurns;
        try {
            withoutTurns = finder.find(profile.terrain(), profile.movement(), profile.limits(), from, spec);
        } finally {
            giveBack(spareFinders, finder);
        }
        IndexPath<C> path = withoutTurns.path();
        if (path == null
                || !(fewestTurns
                        || profile.movement().hasPointsPerTurn()
                        || profile.terrain().isTimed())) {
            return withoutTurns;
        }
        // Turns only add constraints. So if the cheapest route without them meets them, it is still the cheapest.
        IndexPath<C> inTurns = withoutTurns.found() && !fewestTurns ? splitIntoTurns(profile, path) : null;
        return inTurns != null
                ? SearchOutcome.of(inTurns)
                : new SpaceTimeAStar<>(profile, spec, fewestTurns).run(path.start);
    }

    private @Nullable IndexPath<C> splitIntoTurns(UnitProfile<C> profile, IndexPath<C> path) {
        boolean hasPoints = profile.movement().hasPointsPerTurn();
        boolean timed = profile.terrain().isTimed();
        int[] turnEnds = hasPoints ? path.greedyTurnEnds(profile.movement().points(), profile.terrain()) : null;
        for (int turn = 0, step = 0; step < path.steps.length; step++) {
            boolean endsTurn = turnEnds == null || step == turnEnds[turn] - 1;
            boolean stops = step == path.steps.length - 1 || (hasPoints && endsTurn);
            if ((timed || stops) && !profile.allows(path.steps[step], stops, turn)) {
                return null;
            }
            turn += endsTurn ? 1 : 0;
        }
        return turnEnds == null ? path : path.withTurnEnds(turnEnds);
    }

    /** Finds where a unit can end its first turn with this many points. */
    public RangeSearch<C> range(UnitProfile<C> profile, int start, int points) {
        RangeBuffers scratch = borrow(spareBuffers);
        scratch = scratch == null ? new RangeBuffers() : scratch;
        try {
            int slots = profile.terrain().base.array().length;
            scratch.cheapest = scratch.cheapest.length < slots ? new int[slots] : scratch.cheapest;
            return new RangeSearch<>(profile, start, points, scratch.cheapest, scratch.queue);
        } finally {
            giveBack(spareBuffers, scratch);
        }
    }
}
