package dev.hexpulse.pathfinding.internal.search;

/**
 * When a search gives up, and what it then returns.
 *
 * @param closestApproach whether a failed search returns the route that ends nearest to the goal
 */
public record SearchLimits(boolean closestApproach, int maxNodes, int maxCost) {
    /** Stands for no limit. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    /** Searches for as long as it takes. */
    public static final SearchLimits NONE = new SearchLimits(false, UNLIMITED, UNLIMITED);
}
