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
 * Plans each turn for a whole squad. The plan holds <b>in whatever order the game then moves the units</b>, because no
 * path touches a cell on which another unit of its stacking class starts or ends. Paths may cross.
 *
 * <p>It reserves cells many turns ahead, and keeps those plans for as long as they hold. So keep one planner for the
 * whole game, and call it once a turn; goals, costs and units may change freely in between. Units that are held up
 * negotiate, the higher priority first. Where they jam, as in a corridor, it searches the moves of all of them
 * together, which on a small board finds a solution if there is one. The work for a turn is bounded by a count that
 * grows with the squad, and never by the clock. It is not thread-safe.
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

    /** Plans on these costs and blockers, which should hold the enemies but not the squad itself. */
    public static <C> SquadPlanner<C> on(Pathfinder<C> pathfinder) {
        return new SquadPlanner<>(pathfinder, false);
    }

    /**
     * Returns a new planner whose units may enter a cell on the turn on which another leaves it. Its plans hold if all
     * units move at once, or one by one in {@link SquadPlan#order()}. Units never swap cells, nor move in a circle.
     */
    public SquadPlanner<C> withFollowing() {
        return new SquadPlanner<>(pathfinder, true);
    }

    /**
     * Plans the next turn. List every unit that can block another, with or without a goal. The same calls give the same
     * plans.
     *
     * @throws IllegalArgumentException if two members share an id, or one's pathfinder is on another grid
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
