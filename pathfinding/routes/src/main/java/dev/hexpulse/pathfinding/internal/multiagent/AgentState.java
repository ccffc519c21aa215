package dev.hexpulse.pathfinding.internal.multiagent;

import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.Footprint;
import dev.hexpulse.pathfinding.internal.costs.IndexPath;
import dev.hexpulse.pathfinding.internal.costs.TerrainView;
import dev.hexpulse.pathfinding.internal.turns.UnitProfile;
import org.jspecify.annotations.Nullable;

/**
 * What the planner remembers about one unit between turns: its current target, and the attempts that have failed.
 *
 * @param <C> the type of a cell
 */
public final class AgentState<C> {
    /** How many steps a unit plans ahead: the long horizon if it is stable, and otherwise the short one. */
    private static final int LONG_HORIZON = 256;

    private static final int SHORT_HORIZON = 8;

    /** A waypoint counts as reached within this many steps. */
    private static final int WAYPOINT_RADIUS = 2;

    private final int[] onePlace = new int[1];
    private AgentRequest<C> request;
    private int target = CellIndex.OUTSIDE;
    private int stepsToTarget;
    private @Nullable ReverseResumableAStar<C> reverseSearch;

    /** The number of turns in a row on which the unit wanted to move but did not. */
    private int stalledTurns;

    /** These count the failures of large neighbourhood search and of LaCAM for this unit. */
    final TurnBackoff lnsBackoff = new TurnBackoff();

    final TurnBackoff lacamBackoff = new TurnBackoff();

    /** Creates the state from the unit's first request. */
    public AgentState(AgentRequest<C> request) {
        this.request = request;
    }

    /** Returns the unit's request for this turn. */
    public AgentRequest<C> request() {
        return request;
    }

    /**
     * Starts a turn. Returns true if the unit has the same role and end cell as before, so its old plan may be reused.
     */
    boolean startTurn(AgentRequest<C> next) {
        IndexPath<C> before = request.path();
        IndexPath<C> path = next.path();
        boolean same = request.role() == next.role()
                && (path == null ? before == null : before != null && before.end() == path.end());
        stalledTurns = same && next.position() == request.position() && !hasNoStepsLeft() ? stalledTurns + 1 : 0;
        if (!same) {
            lnsBackoff.reset();
            lacamBackoff.reset();
        }
        reverseSearch = next.isStable() ? reverseSearch : null;
        request = next;
        return same;
    }

    /**
     * Sets the target to the cell of the route at the planning horizon. Returns the path there, ignoring other units.
     */
    TimedPath lookAhead() {
        IndexPath<C> path = request.path();
        if (path == null || request.role() == AgentRequest.Role.PINNED) {
            setTarget(CellIndex.OUTSIDE, 0);
            return TimedPath.stayOn(request.position());
        }
        int steps = Math.min(path.steps.length, request.isStable() ? LONG_HORIZON : SHORT_HORIZON);
        // The horizon always reaches beyond this turn, and the target must be a cell on which the unit may stop.
        steps = Math.min(
                path.steps.length,
                Math.max(steps, path.turnEnds == null || steps == 0 ? 0 : path.turnEnds[0] + WAYPOINT_RADIUS));
        while (steps < path.steps.length && !terrain().allows(path.after(steps), true)) {
            steps++;
        }
        setTarget(path.after(steps), steps);
        return TimedPath.along(path, steps);
    }

    void setTarget(int cell, int steps) {
        reverseSearch = cell == target ? reverseSearch : null;
        target = cell;
        stepsToTarget = steps;
    }

    UnitProfile<C> profile() {
        return request.profile();
    }

    TerrainView<C> terrain() {
        return request.profile().terrain();
    }

    /** Returns {@link CellIndex#OUTSIDE} if any cell will do. */
    int target() {
        return target;
    }

    /** Returns the state limit for one search. It is higher if the plan is likely to stay valid. */
    int maxStates() {
        return request.isStable() && request.role() != AgentRequest.Role.QUEUED
                ? 1_000 + 8 * stepsToTarget
                : 12 + 3 * stepsToTarget;
    }

    int stalledTurns() {
        return stalledTurns;
    }

    boolean hasNoStepsLeft() {
        return request.path() == null || request.path().steps.length == 0;
    }

    /** Tells whether the target is a waypoint, and not the end of the route. */
    boolean targetsWaypoint() {
        return request.path() != null && target != request.path().end();
    }

    /** Tells whether other units have to make way until this unit reaches its target. */
    boolean mustReachTarget() {
        return request.role() == AgentRequest.Role.OWNER
                || (request.role() == AgentRequest.Role.QUEUED && targetsWaypoint());
    }

    int costFrom(int cell, WorkCounter workCounter) {
        if (target == CellIndex.OUTSIDE || cell == target) {
            return 0;
        }
        reverseSearch = reverseSearch == null
                ? new ReverseResumableAStar<>(profile(), request.position(), target, workCounter)
                : reverseSearch;
        return reverseSearch.costFrom(cell);
    }

    boolean countsAsArrived(int cell, WorkCounter workCounter) {
        return target == CellIndex.OUTSIDE
                || cell == target
                || (targetsWaypoint()
                        && cell != request.position()
                        && costFrom(cell, workCounter)
                                <= (long) WAYPOINT_RADIUS * terrain().minPointsPerStep());
    }

    /** Lists the places that the unit occupies when it is on a cell. The next call may overwrite the array. */
    int[] places(int cell) {
        Footprint footprint = terrain().footprint();
        onePlace[0] = terrain().cells.placeOf(cell);
        return footprint == null ? onePlace : footprint.places(cell);
    }

    /** Returns the points after a step on a turn, or a negative number if the ground forbids it. */
    int pointsAfter(int from, int to, int left, int turn) {
        TerrainView<C> terrain = terrain();
        int price = terrain.points(from, to);
        boolean isOpen = terrain.costOfEntering(price, to) != CostMath.IMPASSABLE
                && !terrain.isBlockedOnTurn(to, false, (long) profile().turn() + turn);
        return isOpen ? profile().movement().after(from, to, price, left) : -1;
    }

    int points() {
        return profile().movement().points();
    }
}
