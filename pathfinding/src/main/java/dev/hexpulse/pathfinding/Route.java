package dev.hexpulse.pathfinding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A way from one cell to another. It is immutable: later changes to the map leave it as it is.
 *
 * @param <C> the type of a cell
 */
public final class Route<C> {
    private final C start;
    private final List<C> steps;
    private final int[] points;
    private final int cost;
    /** For each turn, the number of steps made by its end; null for one step a turn. */
    private final int @Nullable [] turnEnds;

    Route(C start, List<C> steps, int[] points, int cost, int @Nullable [] turnEnds) {
        this.start = start;
        this.steps = Collections.unmodifiableList(steps);
        this.points = points;
        this.cost = cost;
        this.turnEnds = turnEnds;
    }

    /** Returns the cell that the unit stands on, which is not among the steps. */
    public C start() {
        return start;
    }

    /** Returns the last step, or the start if there is none. */
    public C end() {
        return steps.isEmpty() ? start : steps.get(steps.size() - 1);
    }

    /** Returns the cells to enter, in order, without the start. It is empty if the unit is there already. */
    public List<C> steps() {
        return steps;
    }

    /** Returns the sum of all steps' costs, layers included. */
    public int cost() {
        return cost;
    }

    /** Returns the movement points that all steps take, without layers. */
    public int points() {
        return Arrays.stream(points).sum();
    }

    /**
     * Returns the steps of each turn as the search planned them, with an empty list for a turn of waiting. That is one
     * step a turn unless {@link Pathfinder#withPointsPerTurn} said otherwise. A route without steps has no turns.
     */
    public List<List<C>> turns() {
        return cut(turnEnds == null ? IntStream.rangeClosed(1, steps.size()).toArray() : turnEnds);
    }

    /**
     * Cuts the route into turns that each go as far as the points allow; what is left of them is lost. Blockers play no
     * part.
     *
     * @throws IllegalArgumentException if a single step takes more points than a turn has
     */
    public List<List<C>> turns(int pointsPerTurn) {
        return cut(greedyTurnEnds(pointsPerTurn, cell -> true));
    }

    /**
     * Returns its end as a goal that keeps to this route. For a unit that is on the route or beside it, and while the
     * rest is open, a search just prices that rest, even if a cheaper way has come up. Otherwise it finds the cheapest
     * way as usual. Over a long walk that saves nearly all searching.
     */
    public Goal<C> asGoal() {
        return Goal.atEndOf(this);
    }

    /** Ends each turn on the farthest cell that allows a stop, or if none does, on the farthest of all. */
    int[] greedyTurnEnds(int pointsPerTurn, Predicate<C> allowsStop) {
        int[] ends = new int[points.length];
        int turns = 0;
        for (int made = 0; made < points.length; made = ends[turns++]) {
            int farthest = made;
            for (int left = pointsPerTurn; farthest < points.length && points[farthest] <= left; farthest++) {
                left -= points[farthest];
            }
            if (farthest == made) {
                throw new IllegalArgumentException("entering " + steps.get(made) + " takes " + points[made]
                        + " points, but a turn has only " + pointsPerTurn);
            }
            int end = farthest;
            while (end > made && !allowsStop.test(steps.get(end - 1))) {
                end--;
            }
            ends[turns] = end == made ? farthest : end;
        }
        return Arrays.copyOf(ends, turns);
    }

    Route<C> withTurnEnds(int[] ends) {
        return new Route<>(start, steps, points, cost, ends);
    }

    private List<List<C>> cut(int[] ends) {
        List<List<C>> turns = new ArrayList<>(ends.length);
        for (int turn = 0; turn < ends.length; turn++) {
            turns.add(steps.subList(turn == 0 ? 0 : ends[turn - 1], ends[turn]));
        }
        return Collections.unmodifiableList(turns);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Route<?> route
                && cost == route.cost
                && start.equals(route.start)
                && turns().equals(route.turns());
    }

    @Override
    public int hashCode() {
        return Objects.hash(start, steps, cost);
    }

    @Override
    public String toString() {
        return "Route[cost " + cost + " from " + start + " by " + steps + "]";
    }
}
