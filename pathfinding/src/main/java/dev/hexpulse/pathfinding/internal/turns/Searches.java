package dev.hexpulse.pathfinding.internal.turns;

import dev.hexpulse.pathfinding.internal.collect.BucketQueue;
import dev.hexpulse.pathfinding.internal.costs.Way;
import dev.hexpulse.pathfinding.internal.search.Aim;
import dev.hexpulse.pathfinding.internal.search.Finding;
import dev.hexpulse.pathfinding.internal.search.Router;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers the questions about one grid, for any number of threads. It lends out scratch memory: a search that starts
 * while all is out, on this thread or another, gets its own.
 *
 * @param <C> the type of a cell
 */
public final class Searches<C> {
    private final List<Router<C>> spareRouters = new ArrayList<>();
    private final List<Ranging> spareRangings = new ArrayList<>();

    private static final class Ranging {
        final BucketQueue queue = new BucketQueue();
        int[] cheapest = new int[0];
    }

    /** Takes memory only when it first searches. */
    public Searches() {}

    private synchronized <T> @Nullable T borrow(List<T> spare) {
        return spare.isEmpty() ? null : spare.remove(spare.size() - 1);
    }

    private synchronized <T> void giveBack(List<T> spare, T scratch) {
        spare.add(scratch);
    }

    /** Finds the cheapest route, or the cheapest of those with the fewest turns. */
    public Finding<C> find(Mover<C> mover, C from, Aim<C> aim, boolean fewestTurns) {
        Router<C> router = borrow(spareRouters);
        router = router == null ? new Router<>() : router;
        Finding<C> timeless;
        try {
            timeless = router.find(mover.terrain(), mover.pace(), mover.limits(), from, aim);
        } finally {
            giveBack(spareRouters, router);
        }
        Way<C> way = timeless.way();
        if (way == null
                || !(fewestTurns || mover.pace().isPaced() || mover.terrain().isTimed())) {
            return timeless;
        }
        // Turns only ever forbid, so a route that ignored them stands if it fits them.
        Way<C> inTurns = timeless.found() && !fewestTurns ? fitted(mover, way) : null;
        return inTurns != null ? Finding.of(inTurns) : new TurnSearch<>(mover, aim, fewestTurns).run(way.start);
    }

    private @Nullable Way<C> fitted(Mover<C> mover, Way<C> way) {
        boolean paced = mover.pace().isPaced();
        boolean timed = mover.terrain().isTimed();
        int[] turnEnds = paced ? way.greedyTurnEnds(mover.pace().points(), mover.terrain()) : null;
        for (int turn = 0, step = 0; step < way.steps.length; step++) {
            boolean endsTurn = turnEnds == null || step == turnEnds[turn] - 1;
            boolean stops = step == way.steps.length - 1 || (paced && endsTurn);
            if ((timed || stops) && !mover.allows(way.steps[step], stops, turn)) {
                return null;
            }
            turn += endsTurn ? 1 : 0;
        }
        return turnEnds == null ? way : way.withTurnEnds(turnEnds);
    }

    /** Finds where a unit can end its first turn with so many points. */
    public Reach<C> range(Mover<C> mover, int start, int points) {
        Ranging scratch = borrow(spareRangings);
        scratch = scratch == null ? new Ranging() : scratch;
        try {
            int slots = mover.terrain().base.array().length;
            scratch.cheapest = scratch.cheapest.length < slots ? new int[slots] : scratch.cheapest;
            return new Reach<>(mover, start, points, scratch.cheapest, scratch.queue);
        } finally {
            giveBack(spareRangings, scratch);
        }
    }
}
