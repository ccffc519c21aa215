package dev.hexpulse.pathfinding.internal.multiagent;

import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.Footprint;
import dev.hexpulse.pathfinding.internal.costs.IndexPath;
import dev.hexpulse.pathfinding.internal.costs.TerrainView;
import dev.hexpulse.pathfinding.internal.turns.UnitProfile;
import org.jspecify.annotations.Nullable;

/**
 * A unit from turn to turn: where it is heading for now, and what has been tried for it.
 *
 * @param <C> the type of a cell
 */
public final class AgentState<C> {
    /** The steps that a unit plans ahead, in a world that stands still and in one that does not. */
    private static final int LONG_HORIZON = 256;

    private static final int SHORT_HORIZON = 8;

    /** A target that is only on the way counts as reached within so many steps. */
    private static final int WAYPOINT_RADIUS = 2;

    private final int[] onePlace = new int[1];
    private AgentRequest<C> request;
    private int target = CellIndex.OUTSIDE;
    private int stepsToTarget;
    private @Nullable ReverseResumableAStar<C> reverseSearch;

    /** The turns in a row on which it has wanted to move and had no plan to. */
    private int stalledTurns;

    /** Tries that have not got it a better plan, and a way through a knot. */
    final TurnBackoff lnsBackoff = new TurnBackoff();

    final TurnBackoff lacamBackoff = new TurnBackoff();

    /** Starts with its first wish. */
    public AgentState(AgentRequest<C> request) {
        this.request = request;
    }

    /** Returns what it wants on this turn. */
    public AgentRequest<C> request() {
        return request;
    }

    /** Starts a turn, and tells whether the unit is after the same as before, so that its old plan may serve. */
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

    /** Sets its target as far along its route as it looks ahead, and returns its way there if it were alone. */
    TimedPath lookAhead() {
        IndexPath<C> path = request.path();
        if (path == null || request.role() == AgentRequest.Role.PINNED) {
            setTarget(CellIndex.OUTSIDE, 0);
            return TimedPath.stayOn(request.position());
        }
        int steps = Math.min(path.steps.length, request.isStable() ? LONG_HORIZON : SHORT_HORIZON);
        // More than a turn is always in view, and the target is a cell to stop on.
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

    /** Bounds a search for a plan, which is worth more if the plan is likely to last. */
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

    /** Tells whether its target is only on the way. */
    boolean targetsWaypoint() {
        return request.path() != null && target != request.path().end();
    }

    /** Tells whether others have to make way until it gets to its target. */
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

    /** Lists the ground that it takes up on a cell. The array may be used again by the next call. */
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
