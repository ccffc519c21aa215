package dev.hexpulse.pathfinding;

import dev.hexpulse.pathfinding.internal.collect.Front;
import dev.hexpulse.pathfinding.internal.search.Finding;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the results without a route have in common. */
abstract class Miss<C> extends Front<Finding<C>> {
    private final @Nullable Route<C> closest;

    Miss(Finding<C> finding) {
        super(finding);
        closest = finding.way() == null ? null : new Route<>(finding.way());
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
