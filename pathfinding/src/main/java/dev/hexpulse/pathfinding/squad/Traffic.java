package dev.hexpulse.pathfinding.squad;

import dev.hexpulse.pathfinding.Blockers;
import dev.hexpulse.pathfinding.Blocking;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.Route;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which cells one stacking class has spoken for on this turn. Keeping to it makes a plan hold in any order. */
final class Traffic<C> {
    /**
     * A detour may cost this many turns' points more than the way it avoids. Asking a unit aside takes about as long.
     */
    private static final int DETOUR_TURNS = 2;

    /** A path for this turn, and whether it leaves the unit nearer to its goal, or on it. */
    record Advance<C>(List<C> path, boolean gainsGround, boolean arrives) {}

    /** No passing where a unit starts or ends; no stopping where one walks, now or later in a manoeuvre. */
    private final Blockers<C> claims;

    private final Map<C, Agent<C>> standing = new HashMap<>();

    Traffic(Grid<C> grid) {
        claims = Blockers.on(grid);
    }

    void reset(List<Agent<C>> agents) {
        claims.clear();
        standing.clear();
        for (Agent<C> agent : agents) {
            claims.add(agent.position(), Blocking.NO_PASS);
            standing.put(agent.position(), agent);
        }
    }

    @Nullable
    Agent<C> on(C cell) {
        return standing.get(cell);
    }

    Set<C> occupied() {
        return standing.keySet();
    }

    void keepClear(C cell) {
        claims.add(cell, Blocking.NO_STOP);
    }

    void claim(Agent<C> agent, List<C> path) {
        agent.path = path;
        for (int step = 0; step < path.size(); step++) {
            claims.add(path.get(step), step == path.size() - 1 ? Blocking.NO_PASS : Blocking.NO_STOP);
        }
    }

    /** Finds the best that a unit can do by itself: follow its route as far as that is free, or go round. */
    Advance<C> bestAdvance(Agent<C> agent, Route<C> route, Goal<C> goal) {
        List<C> wanted = route.turns().get(0);
        List<C> direct = freePart(agent, wanted);
        if (direct.size() == wanted.size()) {
            return new Advance<>(
                    direct, !direct.isEmpty(), direct.size() == route.steps().size());
        }
        // Rejoining the route just beyond this turn's reach keeps the search small, however far the goal is.
        List<C> steps = route.steps();
        int rejoin = wanted.size() + 1;
        while (rejoin < steps.size() && !claims.canStop(steps.get(rejoin))) {
            rejoin++;
        }
        boolean toGoal = rejoin >= steps.size() - 1;
        long avoided = toGoal ? route.cost() : agent.costOf(steps.subList(0, rejoin + 1));
        Route<C> detour = detours(agent, avoided)
                .avoiding(claims)
                .find(agent.position(), toGoal ? goal : Goal.at(steps.get(rejoin)))
                .route()
                .orElse(null);
        if (detour != null) {
            List<C> round = freePart(agent, affordable(agent, detour));
            long leftByDetour = detour.cost() - agent.costOf(round);
            if (!round.isEmpty() && leftByDetour <= avoided - agent.costOf(direct)) {
                return new Advance<>(
                        round,
                        leftByDetour < avoided,
                        toGoal && round.size() == detour.steps().size());
            }
        }
        return new Advance<>(direct, !direct.isEmpty(), false);
    }

    /** Returns a pathfinder for the detours that a unit accepts in place of a way of this cost. */
    static <C> Pathfinder<C> detours(Agent<C> agent, long avoided) {
        return agent.ground.withMaxCost(
                (int) Math.min(Integer.MAX_VALUE, avoided + (long) DETOUR_TURNS * agent.member.points));
    }

    /** Returns the steps that this turn's points pay for, up to any blocker that holds on this very turn. */
    private List<C> affordable(Agent<C> agent, Route<C> route) {
        int left = agent.member.points;
        int length = 0;
        C from = route.start();
        for (C to : route.steps()) {
            left -= agent.ground.costs().points(from, to);
            if (left < 0 || !agent.ground.canPass(to)) {
                break;
            }
            length++;
            from = to;
        }
        return route.steps().subList(0, length);
    }

    private List<C> freePart(Agent<C> agent, List<C> steps) {
        int length = 0;
        while (length < steps.size() && claims.canPass(steps.get(length))) {
            length++;
        }
        while (length > 0 && !(claims.canStop(steps.get(length - 1)) && agent.ground.canStop(steps.get(length - 1)))) {
            length--;
        }
        return steps.subList(0, length);
    }
}
