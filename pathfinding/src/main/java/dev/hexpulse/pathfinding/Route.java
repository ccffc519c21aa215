package dev.hexpulse.pathfinding;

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
    private final C start;
    private final List<C> steps;
    private final int cost;

    Route(C start, List<C> steps, int cost) {
        this.start = start;
        this.steps = Collections.unmodifiableList(steps);
        this.cost = cost;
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

    /** Returns the sum that the search minimised. */
    public int cost() {
        return cost;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Route<?> route
                && cost == route.cost
                && start.equals(route.start)
                && steps.equals(route.steps);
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
