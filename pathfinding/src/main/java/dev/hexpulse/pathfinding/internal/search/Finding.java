package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.costs.Way;
import org.jspecify.annotations.Nullable;

/**
 * How a search ended.
 *
 * @param <C> the type of a cell
 * @param way to the goal if it was found, and otherwise the closest approach, if any
 * @param divide what a long search that failed has learnt
 */
public record Finding<C>(
        boolean found,
        boolean gaveUp,
        @Nullable Way<C> way,
        @Nullable Divide divide) {
    /** Returns a success. */
    public static <C> Finding<C> of(Way<C> way) {
        return new Finding<>(true, false, way, null);
    }

    /** Returns a failure that took no search. */
    public static <C> Finding<C> nothing() {
        return new Finding<>(false, false, null, null);
    }
}
