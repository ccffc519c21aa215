package dev.hexpulse.pathfinding;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the results without a route have in common. */
abstract class Miss<C> {
    private final @Nullable Route<C> closest;

    Miss(@Nullable Route<C> closest) {
        this.closest = closest;
    }

    /** Is always empty. */
    public Optional<Route<C>> route() {
        return Optional.empty();
    }

    /** See {@link SearchResult#closestApproach()}. */
    public Optional<Route<C>> closestApproach() {
        return Optional.ofNullable(closest);
    }

    @Override
    public String toString() {
        return getClass().getSimpleName();
    }
}
