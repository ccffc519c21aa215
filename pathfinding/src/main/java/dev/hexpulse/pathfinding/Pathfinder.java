package dev.hexpulse.pathfinding;

/**
 * Finds cheapest routes with A*. It is a light, immutable view of a cost map and blockers, and sees their later
 * changes. Among routes of equal cost, the same map and question always give the same one.
 *
 * @param <C> the type of a cell
 */
public final class Pathfinder<C> {
    private final CostMap<C> costs;
    private final Blockers<C> blockers;
    private final boolean closestApproach;

    private Pathfinder(CostMap<C> costs, Blockers<C> blockers, boolean closestApproach) {
        this.costs = costs;
        this.blockers = blockers;
        this.closestApproach = closestApproach;
    }

    /** Searches a map with no blockers. */
    public static <C> Pathfinder<C> on(CostMap<C> costs) {
        return new Pathfinder<>(costs, Blockers.on(costs.grid()), false);
    }

    /** Returns a pathfinder that keeps clear of these blockers. */
    public Pathfinder<C> avoiding(Blockers<C> blockers) {
        return new Pathfinder<>(costs, blockers, closestApproach);
    }

    /** Returns a pathfinder whose failed searches give a {@link SearchResult#closestApproach()}. */
    public Pathfinder<C> withClosestApproach() {
        return new Pathfinder<>(costs, blockers, true);
    }

    /** Searches for the cheapest route to one cell. */
    public SearchResult<C> find(C from, C to) {
        return find(from, Goal.at(to));
    }

    /** Searches for the cheapest route to any cell that satisfies a goal. */
    public SearchResult<C> find(C from, Goal<C> goal) {
        Grid<C> grid = costs.grid();
        Workspace work = grid.borrow();
        try {
            return new RouteSearch<>(costs, blockers, goal, work).run(from, closestApproach);
        } finally {
            grid.giveBack(work);
        }
    }
}
