package dev.hexpulse.pathfinding.internal.search;

/**
 * When a search gives up, and what it then returns.
 *
 * @param closestApproach whether a miss gives the route that ends nearest
 */
public record SearchLimits(boolean closestApproach, int maxNodes, int maxCost) {
    /** Stands for no limit. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    /** Searches for as long as it takes. */
    public static final SearchLimits NONE = new SearchLimits(false, UNLIMITED, UNLIMITED);
}
