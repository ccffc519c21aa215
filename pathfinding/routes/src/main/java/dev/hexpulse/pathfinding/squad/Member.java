package dev.hexpulse.pathfinding.squad;

import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Pathfinder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Describes one unit to a {@link SquadPlanner} for one turn: its position, speed and goals. It is immutable. A new
 * member has no goal, and moves only to make way for others.
 *
 * @param <C> the type of a cell
 */
public final class Member<C> {
    final Object id;
    final C position;
    final int points;
    // Set only on a fresh copy, before anyone else sees it.
    List<Goal<C>> goals = List.of();
    int priority;
    int stackingClass;
    boolean pinned;
    boolean apart;

    @Nullable
    Pathfinder<C> pathfinder;

    private Member(Object id, C position, int points) {
        this.id = id;
        this.position = position;
        this.points = points;
    }

    /**
     * Returns a member without a goal.
     *
     * @param id any value with {@code equals} that identifies the unit from turn to turn
     * @param pointsPerTurn its movement points per turn, at least 1; for a unit that cannot move, see {@link #pinned()}
     */
    public static <C> Member<C> of(Object id, C position, int pointsPerTurn) {
        if (pointsPerTurn < 1) {
            throw new IllegalArgumentException(id + " needs at least 1 point a turn, but has " + pointsPerTurn);
        }
        return new Member<>(id, position, pointsPerTurn);
    }

    /** Adds a goal. If a unit has several goals, it follows the first that it can reach. */
    public Member<C> withGoal(Goal<C> goal) {
        List<Goal<C>> more = new ArrayList<>(goals);
        more.add(goal);
        return with(copy -> copy.goals = more);
    }

    /**
     * Sets the priority. A unit with a higher priority chooses its goal cell first, and has the right of way. The
     * default is 0.
     */
    public Member<C> withPriority(int priority) {
        return with(copy -> copy.priority = priority);
    }

    /**
     * Sets the stacking class. Units of the same class block each other, while units of different classes may share a
     * cell. The default is 0.
     */
    public Member<C> withStackingClass(int stackingClass) {
        return with(copy -> copy.stackingClass = stackingClass);
    }

    /** Gives this unit costs and blockers of its own, on the planner's grid. */
    public Member<C> withPathfinder(Pathfinder<C> pathfinder) {
        return with(copy -> copy.pathfinder = pathfinder);
    }

    /** Keeps the unit where it is, whatever its goals. The others go round it. */
    public Member<C> pinned() {
        return with(copy -> copy.pinned = true);
    }

    /**
     * Lets no other path cross this unit's on this turn. Use it where an enemy may stop the unit half way, and so leave
     * it standing in a friend's way.
     */
    public Member<C> apart() {
        return with(copy -> copy.apart = true);
    }

    Pathfinder<C> pathfinderOr(Pathfinder<C> defaultPathfinder) {
        return pathfinder == null ? defaultPathfinder : pathfinder;
    }

    private Member<C> with(Consumer<Member<C>> change) {
        Member<C> copy = new Member<>(id, position, points);
        copy.goals = goals;
        copy.priority = priority;
        copy.stackingClass = stackingClass;
        copy.pinned = pinned;
        copy.apart = apart;
        copy.pathfinder = pathfinder;
        change.accept(copy);
        return copy;
    }
}
