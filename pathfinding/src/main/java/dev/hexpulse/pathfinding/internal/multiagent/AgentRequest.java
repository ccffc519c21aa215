package dev.hexpulse.pathfinding.internal.multiagent;

import dev.hexpulse.pathfinding.internal.costs.IndexPath;
import dev.hexpulse.pathfinding.internal.turns.UnitProfile;
import org.jspecify.annotations.Nullable;

/**
 * What a unit wants on one turn.
 *
 * @param <C> the type of a cell
 * @param isApart whether no other path may cross its own on this turn
 * @param path the route that it would take if it were alone; null if it has nowhere to go
 * @param isStable whether its goal and its terrain are as on the last turn, so that a long plan may pay
 */
public record AgentRequest<C>(
        UnitProfile<C> profile,
        int position,
        int priority,
        boolean isApart,
        Role role,
        @Nullable IndexPath<C> path,
        boolean isStable) {
    /** What it has to do with the end of its route. */
    public enum Role {
        /** It never moves. */
        PINNED,
        /** It has no route, and moves only to make way. */
        IDLE,
        /** The end is its own. */
        OWNER,
        /** The end is another's, so it waits as near as it can. */
        QUEUED,
        /** A pinned unit bars the route, and it walks up to that. */
        BLOCKED_BY_PINNED
    }
}
