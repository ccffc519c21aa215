package dev.hexpulse.pathfinding;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Where a route may end. A goal is a value that belongs to no grid, and can be used again.
 *
 * @param <C> the type of a cell
 */
public final class Goal<C> {
    private final List<C> targets;
    private final int range;
    private final @Nullable Predicate<? super C> test;

    private final @Nullable DistanceField<C> guide;
    private final @Nullable Route<C> beatenPath;

    private Goal(List<C> targets, int range, @Nullable Predicate<? super C> test) {
        this(targets, range, test, null, null);
    }

    private Goal(
            List<C> targets,
            int range,
            @Nullable Predicate<? super C> test,
            @Nullable DistanceField<C> guide,
            @Nullable Route<C> beatenPath) {
        this.guide = guide;
        this.beatenPath = beatenPath;
        if (range < 0) {
            throw new IllegalArgumentException("a range cannot be negative, but is " + range);
        }
        this.targets = targets;
        this.range = range;
        this.test = test;
    }

    /** Ends on this very cell. */
    public static <C> Goal<C> at(C cell) {
        return new Goal<>(List.of(cell), 0, null);
    }

    /** Ends on whichever of the cells is cheapest to reach. With no cells, it is unreachable. */
    public static <C> Goal<C> anyOf(Collection<? extends C> cells) {
        return new Goal<>(List.copyOf(cells), 0, null);
    }

    /**
     * Ends at most {@code range} from a target, by {@link Grid#distance}. The target may be solid or off the grid;
     * range 1 means next to it.
     */
    public static <C> Goal<C> within(C target, int range) {
        return new Goal<>(List.of(target), range, null);
    }

    /** Like {@link #within}, for whichever of the targets is cheapest to get near. */
    public static <C> Goal<C> withinAnyOf(Collection<? extends C> targets, int range) {
        return new Goal<>(List.copyOf(targets), range, null);
    }

    /** Ends on the cheapest cell that meets a test. The search has no direction, so it spreads evenly until then. */
    public static <C> Goal<C> matching(Predicate<? super C> test) {
        return new Goal<>(List.of(), 0, test);
    }

    static <C> Goal<C> guidedBy(DistanceField<C> field, List<C> targets) {
        return new Goal<>(targets, 0, null, field, null);
    }

    static <C> Goal<C> atEndOf(Route<C> route) {
        return new Goal<>(List.of(route.end()), 0, null, null, route);
    }

    @Nullable
    Route<C> beatenPath() {
        return beatenPath;
    }

    @Nullable
    DistanceField<C> guide() {
        return guide;
    }

    /** Tells whether a cell satisfies the goal, the slow way: in time proportional to the targets. */
    boolean isMetAt(Grid<C> grid, int cell) {
        if (guide != null) {
            return guide.isSource(cell);
        }
        if (test != null) {
            return test.test(grid.cellAt(cell));
        }
        return range == 0 ? targets.contains(grid.cellAt(cell)) : gap(grid, cell, targets, range) == 0;
    }

    /** Counts the steps on open ground from a cell until it is in range of a target. */
    static <C> int gap(Grid<C> grid, int cell, List<C> targets, int range) {
        int steps = Integer.MAX_VALUE;
        for (int i = 0; i < targets.size(); i++) {
            steps = Math.min(steps, grid.stepsTo(cell, targets.get(i)));
        }
        return Math.max(0, steps - range);
    }

    List<C> targets() {
        return targets;
    }

    int range() {
        return range;
    }

    @Nullable
    Predicate<? super C> test() {
        return test;
    }

    /** Goals are equal if they list the same targets in the same order, or share one test. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Goal<?> goal
                && range == goal.range
                && targets.equals(goal.targets)
                && Objects.equals(test, goal.test);
    }

    @Override
    public int hashCode() {
        return Objects.hash(targets, range, test);
    }

    @Override
    public String toString() {
        return test != null ? "a cell that meets a test" : (range == 0 ? "" : "within " + range + " of ") + targets;
    }
}
