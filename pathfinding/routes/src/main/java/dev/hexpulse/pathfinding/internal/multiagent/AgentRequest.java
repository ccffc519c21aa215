package dev.hexpulse.pathfinding.internal.multiagent;

import dev.hexpulse.pathfinding.internal.costs.IndexPath;
import dev.hexpulse.pathfinding.internal.turns.UnitProfile;
import org.jspecify.annotations.Nullable;

/**
 * What one unit asks of the {@link MultiAgentPlanner} on one turn.
 *
 * @param <C> the type of a cell
 * @param isApart whether no other path may cross its own on this turn
 * @param path the route that it would take if it were alone; null if it has nowhere to go
 * @param isStable whether its goal and its terrain have not changed for some turns, so that a long plan is likely to
 *     stay valid
 */
public record AgentRequest<C>(
        UnitProfile<C> profile,
        int position,
        int priority,
        boolean isApart,
        Role role,
        @Nullable IndexPath<C> path,
        boolean isStable) {
    /** How the unit relates to the end cell of its route. */
    public enum Role {
        /** The unit never moves. */
        PINNED,
        /** The unit has no route, and moves only to make way. */
        IDLE,
        /** The end cell is assigned to this unit. */
        OWNER,
        /** The end cell is assigned to another unit, so this one waits as near as it can. */
        QUEUED,
        /** A pinned unit blocks the route, so this one walks up to it. */
        BLOCKED_BY_PINNED
    }
}
