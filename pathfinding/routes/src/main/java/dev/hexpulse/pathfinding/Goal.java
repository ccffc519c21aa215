package dev.hexpulse.pathfinding;

import dev.hexpulse.pathfinding.internal.search.GoalSpec;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Where a route may end. A goal is immutable and belongs to no grid, so you can reuse it.
 *
 * @param <C> the type of a cell
 */
public final class Goal<C> {
    final GoalSpec<C> spec;

    Goal(GoalSpec<C> spec) {
        this.spec = spec;
    }

    private Goal(List<C> targets, int range, @Nullable Predicate<? super C> test) {
        this(new GoalSpec<>(targets, range, test, null, null));
        if (range < 0) {
            throw new IllegalArgumentException("a range cannot be negative, but is " + range);
        }
    }

    /** Ends on exactly this cell. */
    public static <C> Goal<C> at(C cell) {
        return new Goal<>(List.of(cell), 0, null);
    }

    /** Ends on whichever of the cells is cheapest to reach. With no cells, it is unreachable. */
    public static <C> Goal<C> anyOf(Collection<? extends C> cells) {
        return new Goal<>(List.copyOf(cells), 0, null);
    }

    /**
     * Ends at most {@code range} steps from the target, counted as if there were no obstacles. Range 1 means next to
     * it. The target itself may be impassable or off the grid.
     */
    public static <C> Goal<C> within(C target, int range) {
        return new Goal<>(List.of(target), range, null);
    }

    /** Like {@link #within}, for whichever of the targets is cheapest to get near. */
    public static <C> Goal<C> withinAnyOf(Collection<? extends C> targets, int range) {
        return new Goal<>(List.copyOf(targets), range, null);
    }

    /**
     * Ends on the cell that is cheapest to reach among those that pass the test. The search has no heuristic, so it
     * spreads in all directions until it finds one.
     */
    public static <C> Goal<C> matching(Predicate<? super C> test) {
        return new Goal<>(List.of(), 0, test);
    }

    /** Goals are equal if they list the same targets in the same order, or share one test. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Goal<?> goal
                && spec.range() == goal.spec.range()
                && spec.targets().equals(goal.spec.targets())
                && Objects.equals(spec.test(), goal.spec.test());
    }

    @Override
    public int hashCode() {
        return Objects.hash(spec.targets(), spec.range(), spec.test());
    }

    @Override
    public String toString() {
        return spec.test() != null
                ? "a cell that meets a test"
                : (spec.range() == 0 ? "" : "within " + spec.range() + " of ") + spec.targets();
    }
}
