package dev.hexpulse.pathfinding;

import dev.hexpulse.pathfinding.internal.costs.IndexPath;
import dev.hexpulse.pathfinding.internal.search.GoalSpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A way from one cell to another. It is immutable: later changes to the map leave it as it is.
 *
 * @param <C> the type of a cell
 */
public final class Route<C> {
    final IndexPath<C> path;

    /** Made when it is first asked for. Threads that race for it make equal lists, which are safe to share. */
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
     * Returns the steps of each turn as the search planned them, with an empty list for a turn of waiting. That is one
     * step a turn unless {@link Pathfinder#withPointsPerTurn} said otherwise. A route without steps has no turns.
     */
    public List<List<C>> turns() {
        return splitIntoTurns(path.turnEnds);
    }

    /**
     * Cuts the route into turns that each go as far as the points and its pathfinder's {@link StepRule} allow; what is
     * left of them is lost. Blockers play no part.
     *
     * @throws IllegalArgumentException if a single step is too much for a whole turn
     */
    public List<List<C>> turns(int pointsPerTurn) {
        return splitIntoTurns(path.greedyTurnEnds(pointsPerTurn, null));
    }

    /**
     * Returns its end as a goal that keeps to this route. For a unit that is on the route or beside it, and while the
     * rest is open, a search just prices that rest, even if a cheaper way has come up. Otherwise it finds the cheapest
     * way as usual. Over a long walk that saves nearly all searching.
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
