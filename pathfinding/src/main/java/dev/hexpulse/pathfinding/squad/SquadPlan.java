package dev.hexpulse.pathfinding.squad;

import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Route;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What each unit does on one turn. It is immutable. Asking about an id that was not planned for throws
 * {@link IllegalArgumentException}.
 *
 * @param <C> the type of a cell
 */
public final class SquadPlan<C> {
    private final Map<Object, Agent<C>> agents;

    SquadPlan(Map<Object, Agent<C>> agents) {
        this.agents = agents;
    }

    /** Returns the cells that the unit enters on this turn, without its own; empty if it stays. */
    public List<C> path(Object id) {
        return Collections.unmodifiableList(agent(id).path);
    }

    /** Tells what the unit is doing, and so why it stays if it does. */
    public Progress progress(Object id) {
        return agent(id).progress;
    }

    /** Returns the whole way that the unit would take if it were alone; empty if it has no goal that it can reach. */
    public Optional<Route<C>> route(Object id) {
        return Optional.ofNullable(agent(id).route);
    }

    /** Returns the goal that the unit follows: the first of its goals that it can reach. */
    public Optional<Goal<C>> goal(Object id) {
        return Optional.ofNullable(agent(id).goal);
    }

    private Agent<C> agent(Object id) {
        Agent<C> agent = agents.get(id);
        if (agent == null) {
            throw new IllegalArgumentException("no member of this plan has the id " + id);
        }
        return agent;
    }
}
