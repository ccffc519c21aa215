package dev.hexpulse.pathfinding.squad;

import dev.hexpulse.pathfinding.Pathfinder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Plans each turn for a whole squad. The plan holds <b>in whatever order the game then moves the units</b>, because no
 * path touches a cell on which another unit of its stacking class starts or ends. Paths may cross.
 *
 * <p>Units choose in order of priority, and go round each other where that is cheap. Where it is not, as in a corridor,
 * the planner works out who must step aside or back up, and sees that through over the following turns. So keep one
 * planner for the whole game, and call it once a turn. It solves such jams one unit at a time, which is quick but not
 * complete: a puzzle with hardly a free cell can be reported as {@link Progress#STUCK} although it has a solution. It
 * is not thread-safe.
 *
 * @param <C> the type of a cell
 */
public final class SquadPlanner<C> {
    private final Pathfinder<C> pathfinder;
    private final Map<Integer, Crowd<C>> crowds = new TreeMap<>();
    private Map<Object, Agent<C>> lastTurn = Map.of();

    private SquadPlanner(Pathfinder<C> pathfinder) {
        this.pathfinder = pathfinder;
    }

    /** Plans on these costs and blockers, which should hold the enemies but not the squad itself. */
    public static <C> SquadPlanner<C> on(Pathfinder<C> pathfinder) {
        return new SquadPlanner<>(pathfinder);
    }

    /**
     * Plans the next turn. List every unit that can block another, with or without a goal. The same calls give the same
     * plans.
     *
     * @throws IllegalArgumentException if two members share an id, or one's pathfinder is on another grid
     */
    public SquadPlan<C> plan(List<Member<C>> members) {
        Map<Object, Agent<C>> agents = new HashMap<>();
        Map<Integer, List<Agent<C>>> byClass = new HashMap<>();
        for (Member<C> member : members) {

            Agent<C> agent = new Agent<>(
                    member, member.pathfinder == null ? pathfinder : member.pathfinder, lastTurn.get(member.id));
            if (agents.put(member.id, agent) != null) {
                throw new IllegalArgumentException("two members have the id " + member.id);
            }
            byClass.computeIfAbsent(member.stackingClass, key -> new ArrayList<>())
                    .add(agent);
            crowds.computeIfAbsent(
                    member.stackingClass, key -> new Crowd<>(pathfinder.costs().grid()));
        }
        crowds.forEach((stackingClass, crowd) -> crowd.plan(byClass.getOrDefault(stackingClass, new ArrayList<>())));
        lastTurn = agents;
        return new SquadPlan<>(agents);
    }
}
