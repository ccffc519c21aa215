package dev.hexpulse.pathfinding.internal.search;

import dev.hexpulse.pathfinding.internal.costs.IndexPath;
import org.jspecify.annotations.Nullable;

/**
 * How a search ended.
 *
 * @param <C> the type of a cell
 * @param path the path to the goal if it was found, and otherwise the closest approach, if any
 * @param cut the proof that the goal is unreachable, if the search found one
 */
public record SearchOutcome<C>(
        boolean found,
        boolean gaveUp,
        @Nullable IndexPath<C> path,
        @Nullable GraphCut cut) {
    /** Returns a success. */
    public static <C> SearchOutcome<C> of(IndexPath<C> path) {
        return new SearchOutcome<>(true, false, path, null);
    }

    /** Returns the outcome for a goal that is known to be unreachable without a search. */
    public static <C> SearchOutcome<C> nothing() {
        return new SearchOutcome<>(false, false, null, null);
    }
}
