package dev.hexpulse.pathfinding.squad;

import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Pathfinder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Plans the moves of a whole squad, one turn at a time, so that its units do not collide (multi-agent pathfinding). A
 * plan is valid <b>in whatever order the game then moves the units</b>, because no path touches a cell on which another
 * unit of its stacking class starts or ends. Paths may cross.
 *
 * <p>The planner reserves cells many turns ahead, and reuses those plans while they stay valid. So keep one planner for
 * the whole round, and call it once per turn. Goals, costs and units may change freely between calls.
 *
 * <p>If a unit is delayed, the planner replans it together with the units in its way, and prefers the higher priority.
 * If units are deadlocked, as in a corridor, it searches the moves of all of them together. On a small board, that
 * finds a solution if there is one. The work per turn is limited by a count that grows with the squad, never by the
 * clock. A planner is not thread-safe.
 *
 * @param <C> the type of a cell
 */
public final class SquadPlanner<C> {
    private final Pathfinder<C> pathfinder;
    private final boolean following;
    private final Map<Integer, StackingClassPlanner<C>> classPlanners = new TreeMap<>();

    private SquadPlanner(Pathfinder<C> pathfinder, boolean following) {
        this.pathfinder = pathfinder;
        this.following = following;
    }

    /**
     * Returns a planner that uses this pathfinder's costs and blockers. The blockers should include the enemies but not
     * the squad itself.
     */
    public static <C> SquadPlanner<C> on(Pathfinder<C> pathfinder) {
        return new SquadPlanner<>(pathfinder, false);
    }

    /**
     * Returns a new planner whose units may enter a cell on the turn on which another leaves it. Its plans are valid if
     * all units move at once, or one by one in {@link SquadPlan#order()}. Units never swap cells, and never follow each
     * other in a cycle.
     */
    public SquadPlanner<C> withFollowing() {
        return new SquadPlanner<>(pathfinder, true);
    }

    /**
     * Plans the next turn. List every unit that can block another, with or without a goal. The same calls give the same
     * plans.
     *
     * @throws IllegalArgumentException if two members share an id, or a member's pathfinder is on another grid
     */
    public SquadPlan<C> plan(List<Member<C>> members) {
        Grid<C> grid = pathfinder.costs().grid();
        Set<Object> ids = new HashSet<>();
        Map<Integer, List<Member<C>>> byClass = new HashMap<>();
        for (Member<C> member : members) {
            if (!ids.add(member.id)) {
                throw new IllegalArgumentException("two members have the id " + member.id);
            }
            if (!member.pathfinderOr(pathfinder).costs().grid().equals(grid)) {
                throw new IllegalArgumentException(
                        "the pathfinder of " + member.id + " is not on the planner's Grid object");
            }
            byClass.computeIfAbsent(member.stackingClass, key -> new ArrayList<>())
                    .add(member);
            classPlanners.computeIfAbsent(member.stackingClass, key -> new StackingClassPlanner<>(grid, following));
        }
        Map<Object, SquadPlan.MemberPlan<C>> plans = new LinkedHashMap<>();
        classPlanners.forEach((stackingClass, classPlanner) ->
                classPlanner.plan(byClass.getOrDefault(stackingClass, List.of()), pathfinder, plans));
        return new SquadPlan<>(plans);
    }
}
