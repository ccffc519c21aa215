package dev.hexpulse.pathfinding;

import dev.hexpulse.pathfinding.internal.costs.IndexPath;
import dev.hexpulse.pathfinding.internal.search.GoalSpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A path from one cell to another, with its cost. It is immutable: later changes to the map do not affect it.
 *
 * @param <C> the type of a cell
 */
public final class Route<C> {
    final IndexPath<C> path;

    /** Built on first use. Threads that race here build equal lists, which are safe to share. */
    private @Nullable List<C> steps;

    Route(IndexPath<C> path) {
        this.path = path;
    }

    private C after(int steps) {
        return path.movement.cells().cellAt(path.after(steps));
    }

    /** Returns the cell that the unit stands on, which is not among the steps. */
    public C start() {
        return after(0);
    }

    /** Returns the last step, or the start if there is none. */
    public C end() {
        return after(path.steps.length);
    }

    /** Returns the cells to enter, in order, without the start. It is empty if the unit is there already. */
    public List<C> steps() {
        List<C> known = steps;
        if (known == null) {
            List<C> cells = new ArrayList<>(path.steps.length);
            for (int step = 1; step <= path.steps.length; step++) {
                cells.add(after(step));
            }
            known = Collections.unmodifiableList(cells);
            steps = known;
        }
        return known;
    }

    /** Returns the sum of all steps' costs, layers included. */
    public int cost() {
        return path.cost;
    }

    /** Returns the movement points that all steps take, without layers. */
    public int points() {
        int sum = 0;
        for (int points : path.points) {
            sum += points;
        }
        return sum;
    }

    /**
     * Returns the steps of each turn as the search planned them, with an empty list for a turn of waiting. Without
     * {@link Pathfinder#withPointsPerTurn}, each turn has one step. A route without steps has no turns.
     */
    public List<List<C>> turns() {
        return splitIntoTurns(path.turnEnds);
    }

    /**
     * Splits the route into turns. Each turn goes as far as the points and the pathfinder's {@link StepRule} allow, and
     * unspent points are lost. It ignores blockers.
     *
     * @throws IllegalArgumentException if a single step takes more points than a whole turn has
     */
    public List<List<C>> turns(int pointsPerTurn) {
        return splitIntoTurns(path.greedyTurnEnds(pointsPerTurn, null));
    }

    /**
     * Returns a goal that ends where this route ends, and reuses this route if it can. If the unit is on the route or
     * next to it, and the rest of the route is not blocked, a search returns that rest with its current cost, even if a
     * cheaper route now exists. Otherwise the search finds the cheapest route as usual. On a long walk, this saves
     * nearly all search time.
     */
    public Goal<C> asGoal() {
        return new Goal<>(new GoalSpec<>(List.of(end()), 0, null, null, path));
    }

    private List<List<C>> splitIntoTurns(int @Nullable [] ends) {
        List<List<C>> turns = new ArrayList<>();
        for (int turn = 0, made = 0; turn < (ends == null ? path.steps : ends).length; turn++) {
            int end = ends == null ? turn + 1 : ends[turn];
            turns.add(steps().subList(made, end));
            made = end;
        }
        return Collections.unmodifiableList(turns);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Route<?> route
                && cost() == route.cost()
                && start().equals(route.start())
                && turns().equals(route.turns());
    }

    @Override
    public int hashCode() {
        return Objects.hash(start(), steps(), cost());
    }

    @Override
    public String toString() {
        return "Route[cost " + cost() + " from " + start() + " by " + steps() + "]";
    }
}
