package dev.hexpulse.pathfinding;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/**
 * Answers every question about a map: routes, movement ranges and distance fields. It is a light, immutable view of
 * costs and blockers that sees their later changes, so making one, or a variant of one, costs next to nothing.
 *
 * <p>Routes are cheapest, unless the goal is {@link Route#asGoal()}, and among equal ones the same map and question
 * always give the same. A start off the grid is {@linkplain SearchResult.Unreachable unreachable}, as is a goal off it.
 * A start that satisfies the goal gives a route without steps, even if it is blocked. A route that would cost more than
 * an {@code int} holds throws {@link ArithmeticException}.
 *
 * @param <C> the type of a cell
 */
public final class Pathfinder<C> {
    private final Terrain<C> terrain;
    private final Options options;

    private Pathfinder(Terrain<C> terrain, Options options) {
        this.terrain = terrain;
        this.options = options;
    }

    /** Searches a map with no blockers and no budget. */
    public static <C> Pathfinder<C> on(CostMap<C> costs) {
        return new Pathfinder<>(new Terrain<>(costs, List.of()), Options.DEFAULT);
    }

    /**
     * Returns a pathfinder that keeps clear of these blockers, as well as of any earlier ones.
     *
     * @throws IllegalArgumentException if they are on another grid
     */
    public Pathfinder<C> avoiding(Blockers<C> blockers) {
        return new Pathfinder<>(terrain.with(blockers), options);
    }

    /** Returns a pathfinder whose failed searches give a {@link SearchResult#closestApproach()}. */
    public Pathfinder<C> withClosestApproach() {
        return with(changed -> changed.closestApproach = true);
    }

    /** Returns a pathfinder that gives up on a route after it has looked at the neighbours of this many cells. */
    public Pathfinder<C> withMaxNodes(int maxNodes) {
        Grid.requirePositive("maxNodes", maxNodes);
        return with(changed -> changed.maxNodes = maxNodes);
    }

    /** Returns a pathfinder that gives up on routes that cost more than this. */
    public Pathfinder<C> withMaxCost(int maxCost) {
        CostMap.requireCost(maxCost, "maxCost");
        return with(changed -> changed.maxCost = maxCost);
    }

    /**
     * Returns a pathfinder for a unit with so many movement points a turn. Its routes have no step that takes more, and
     * their {@link Route#turns()} never end where stopping is forbidden. Otherwise a unit makes one step a turn, and
     * only the route's end counts as a stop.
     */
    public Pathfinder<C> withPointsPerTurn(int points) {
        Grid.requirePositive("points", points);
        return with(changed -> changed.pointsPerTurn = Math.min(points, Sums.TOO_LARGE));
    }

    /** Returns a pathfinder whose routes start on this turn, as timed blockers count them. The default is 0. */
    public Pathfinder<C> atTurn(int turn) {
        return with(changed -> changed.turn = turn);
    }

    /** Returns a pathfinder for a unit that must move on every turn. By default it waits where that is cheaper. */
    public Pathfinder<C> withoutWaiting() {
        return with(changed -> changed.mayWait = false);
    }

    private Pathfinder<C> with(Consumer<Options> change) {
        return new Pathfinder<>(terrain, options.changed(change));
    }

    /** Returns the costs that it searches. */
    public CostMap<C> costs() {
        return terrain.costs;
    }

    /** Tells whether the blockers let a unit enter a cell on its first turn. The ground's cost plays no part. */
    public boolean canPass(C cell) {
        return terrain.allowsOnTurn(terrain.grid.indexOf(cell), false, options.turn);
    }

    /** Tells whether the blockers let a unit end its first turn on a cell. The ground's cost plays no part. */
    public boolean canStop(C cell) {
        return terrain.allowsOnTurn(terrain.grid.indexOf(cell), true, options.turn);
    }

    /** Searches for the cheapest route to one cell, with A*. Once warm, it allocates nothing but its result. */
    public SearchResult<C> find(C from, C to) {
        if (options.isPaced() || terrain.isTimed()) {
            return find(from, Goal.at(to));
        }
        RouteSearch<C> search = terrain.grid.borrow();
        try {
            return search.toCell(terrain, options, from, to);
        } finally {
            terrain.grid.giveBack(search);
        }
    }

    /**
     * Searches for the cheapest route to any cell that satisfies a goal. If timed blockers or forbidden stops get in
     * that route's way, it searches again over cells and turns, which is slower the further ahead those blockers reach;
     * that search gives up by itself after about two million states.
     */
    public SearchResult<C> find(C from, Goal<C> goal) {
        SearchResult<C> timeless = findIgnoringTurns(from, goal);
        boolean turnsMatter = options.isPaced() || terrain.isTimed();
        return turnsMatter ? new TurnSearch<>(terrain, options, goal, false).improve(timeless) : timeless;
    }

    /**
     * Searches for the route that arrives on the earliest turn, and the cheapest among those. Since unspent points are
     * lost, that can be a longer one than {@link #find} gives.
     */
    public SearchResult<C> findFewestTurns(C from, Goal<C> goal) {
        return new TurnSearch<>(terrain, options, goal, true).improve(findIgnoringTurns(from, goal));
    }

    private SearchResult<C> findIgnoringTurns(C from, Goal<C> goal) {
        Route<C> earlier = goal.beatenPath();
        Route<C> rest = earlier == null ? null : Retracing.rest(terrain, options, earlier, from);
        if (rest != null) {
            return new SearchResult.Found<>(rest);
        }
        RouteSearch<C> search = terrain.grid.borrow();
        try {
            return search.toGoal(terrain, options, from, goal);
        } finally {
            terrain.grid.giveBack(search);
        }
    }

    /**
     * Finds all cells on which a unit can end its first turn with so many movement points. It is empty for a start off
     * the grid.
     *
     * @throws IllegalArgumentException if the points are negative
     */
    public MovementRange<C> range(C from, int points) {
        return new MovementRange<>(terrain, options.turn, from, CostMap.requireCost(points, "the points of a range"));
    }

    /**
     * Computes, for every cell, the cheapest way <i>to</i> the nearest of some goals. Goals that are off the grid, or
     * cannot be entered or stopped on, are out of reach for as long as that lasts. Budgets and turns play no part.
     */
    public DistanceField<C> fieldTo(Collection<? extends C> goals) {
        return new DistanceField<>(terrain, List.copyOf(goals), true);
    }

    /**
     * Computes, for every cell, the cheapest way there <i>from</i> the nearest of some sources, as for an enemy's
     * reach.
     */
    public DistanceField<C> fieldFrom(Collection<? extends C> sources) {
        return new DistanceField<>(terrain, List.copyOf(sources), false);
    }
}
