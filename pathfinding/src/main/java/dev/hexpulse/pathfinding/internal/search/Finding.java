package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.costs.Way;
import org.jspecify.annotations.Nullable;

/**
 * How a search ended.
 *
 * @param <C> the type of a cell
 * @param way to the goal if it was found, and otherwise the closest approach, if any
 */
public record Finding<C>(
        boolean found, boolean gaveUp, @Nullable Way<C> way) {
    /** Returns a success. */
    public static <C> Finding<C> of(Way<C> way) {
        return new Finding<>(true, false, way);
    }
}
