package dev.hexpulse.pathfinding.squad;

import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.pathfinding.internal.costs.ChangeTracker;
import dev.hexpulse.pathfinding.internal.costs.IndexPath;
import dev.hexpulse.pathfinding.internal.multiagent.AgentRequest;
import dev.hexpulse.pathfinding.internal.turns.UnitProfile;
import org.jspecify.annotations.Nullable;

/**
 * The goal that a member follows on one turn, and the route that it would take alone.
 *
 * @param pathfinder the pathfinder that found the route
 * @param profile the settings of that pathfinder
 * @param changes tracks the changes to its terrain since then
 * @param stableTurns the number of turns for which its goals and its terrain have stayed the same
 */
record MemberRoute<C>(
        Member<C> member,
        Pathfinder<C> pathfinder,
        UnitProfile<C> profile,
        ChangeTracker changes,
        int stableTurns,
        AgentRequest.Role role,
        @Nullable Goal<C> goal,
        @Nullable Route<C> route) {
    /** A long plan pays only if nothing changes, and a single turn without changes does not predict that. */
    static final int TURNS_UNTIL_STABLE = 4;

    boolean isStable() {
        return stableTurns >= TURNS_UNTIL_STABLE;
    }

    MemberRoute<C> as(AgentRequest.Role other, Route<C> along) {
        return new MemberRoute<>(member, pathfinder, profile, changes, stableTurns, other, goal, along);
    }

    AgentRequest<C> request(@Nullable IndexPath<C> path) {
        int position = profile.terrain().cells.indexOf(member.position);
        return new AgentRequest<>(profile, position, member.priority, member.apart, role, path, isStable());
    }
}
