package dev.hexpulse.pathfinding.squad;

import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Route;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What each unit does on one turn. It is immutable. For an id that is not in the plan, its methods throw
 * {@link IllegalArgumentException}.
 *
 * @param <C> the type of a cell
 */
public final class SquadPlan<C> {
    record MemberPlan<C>(MemberRoute<C> memberRoute, List<C> path, Progress progress) {}

    private final Map<Object, MemberPlan<C>> plans;

    SquadPlan(Map<Object, MemberPlan<C>> plans) {
        this.plans = plans;
    }

    /**
     * Returns the ids of all members, in an order in which they can move. It matters only if the planner
     * {@linkplain SquadPlanner#withFollowing lets them follow each other}.
     */
    public List<Object> order() {
        return List.copyOf(plans.keySet());
    }

    /** Returns the cells that the unit enters on this turn, without its start cell; empty if it stays. */
    public List<C> path(Object id) {
        return Collections.unmodifiableList(of(id).path());
    }

    /** Tells what the unit is doing, which also says why it does not move. */
    public Progress progress(Object id) {
        return of(id).progress();
    }

    /** Returns the whole route that the unit would take if it were alone; empty if it has no goal that it can reach. */
    public Optional<Route<C>> route(Object id) {
        return Optional.ofNullable(of(id).memberRoute().route());
    }

    /** Returns the goal that the unit follows: the first of its goals that it can reach. */
    public Optional<Goal<C>> goal(Object id) {
        return Optional.ofNullable(of(id).memberRoute().goal());
    }

    private MemberPlan<C> of(Object id) {
        MemberPlan<C> plan = plans.get(id);
        if (plan == null) {
            throw new IllegalArgumentException("no member of this plan has the id " + id);
        }
        return plan;
    }
}
