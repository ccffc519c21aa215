package dev.hexpulse.pathfinding;

import dev.hexpulse.pathfinding.internal.search.GraphCut;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a search ended: {@link Found}, {@link Unreachable} or {@link GaveUp}.
 *
 * @param <C> the type of a cell
 */
public sealed interface SearchResult<C> {
    /** Returns the cheapest route to the goal; empty unless it was {@link Found}. */
    Optional<Route<C>> route();

    /**
     * Returns the route to the goal if there is one. Otherwise it returns the route that ends nearest to the goal, and
     * the cheapest if several do. That fallback needs {@link Pathfinder#withClosestApproach()}, a start on the grid,
     * and a goal other than {@link Goal#matching}. After {@link GaveUp}, it is the best among the cells that were
     * searched.
     */
    Optional<Route<C>> closestApproach();

    /** The goal can be reached. */
    final class Found<C> implements SearchResult<C> {
        private final Route<C> route;

        Found(Route<C> route) {
            this.route = route;
        }

        @Override
        public Optional<Route<C>> route() {
            return Optional.of(route);
        }

        @Override
        public Optional<Route<C>> closestApproach() {
            return route();
        }

        @Override
        public String toString() {
            return "Found[" + route + "]";
        }
    }

    /** No route exists, however long one searches. This is also the result if the start or the goal is off the grid. */
    final class Unreachable<C> implements SearchResult<C> {
        final @Nullable GraphCut cut;
        private final @Nullable Route<C> closest;

        Unreachable(@Nullable Route<C> closest, @Nullable GraphCut cut) {
            this.closest = closest;
            this.cut = cut;
        }

        @Override
        public Optional<Route<C>> route() {
            return Optional.empty();
        }

        @Override
        public Optional<Route<C>> closestApproach() {
            return Optional.ofNullable(closest);
        }

        @Override
        public String toString() {
            return "Unreachable";
        }
    }

    /** The search reached its limit on nodes or on cost. A route may exist. */
    final class GaveUp<C> implements SearchResult<C> {
        private final @Nullable Route<C> closest;

        GaveUp(@Nullable Route<C> closest) {
            this.closest = closest;
        }

        @Override
        public Optional<Route<C>> route() {
            return Optional.empty();
        }

        @Override
        public Optional<Route<C>> closestApproach() {
            return Optional.ofNullable(closest);
        }

        @Override
        public String toString() {
            return "GaveUp";
        }
    }
}
