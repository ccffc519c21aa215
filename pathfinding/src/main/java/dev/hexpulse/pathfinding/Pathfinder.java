package dev.hexpulse.pathfinding;

import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.MovementRules;
import dev.hexpulse.pathfinding.internal.field.IndexDistanceField;
import dev.hexpulse.pathfinding.internal.search.GoalSpec;
import dev.hexpulse.pathfinding.internal.search.SearchLimits;
import dev.hexpulse.pathfinding.internal.search.SearchOutcome;
import dev.hexpulse.pathfinding.internal.turns.UnitProfile;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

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
    final UnitProfile<C> profile;
    private final CostMap<C> costs;

    private Pathfinder(CostMap<C> costs, UnitProfile<C> profile) {
        this.costs = costs;
        this.profile = profile;
    }

    /** Searches a map with no blockers and no budget. */
    public static <C> Pathfinder<C> on(CostMap<C> costs) {
        MovementRules<C> movement = new MovementRules<>(costs.terrain.cells, MovementRules.ONE_STEP_PER_TURN, null);
        return new Pathfinder<>(costs, new UnitProfile<>(costs.terrain, movement, SearchLimits.NONE, 0, true));
    }

    /**
     * Returns a pathfinder that keeps clear of these blockers, as well as of any earlier ones.
     *
     * @throws IllegalArgumentException if they are on another grid
     */
    public Pathfinder<C> avoiding(Blockers<C> blockers) {
        costs.grid().requireSame(blockers.grid, "blockers");
        return with(profile.on(profile.terrain().plus(blockers.blockerTable)));
    }

    /**
     * Returns a pathfinder that may use these portals, in place of any earlier ones.
     *
     * @throws IllegalArgumentException if they are on another grid
     */
    public Pathfinder<C> through(Portals<C> portals) {
        costs.grid().requireSame(portals.grid, "portals");
        return with(profile.on(profile.terrain().with(portals.portalLinks)));
    }

    /**
     * Returns a pathfinder for a unit that covers several cells. All must be passable and clear of blockers, earlier or
     * later ones, and a squad keeps all clear of other units. The unit pays for its own cell only.
     *
     * @param body the cells that a unit on a cell covers, with or without that one; always the same for a cell
     * @throws IllegalStateException if the unit has a body already, as one from {@link Facing} does
     */
    public Pathfinder<C> covering(Function<? super C, ? extends Collection<? extends C>> body) {
        return with(profile.on(profile.terrain().covering(body)));
    }

    /** Returns a pathfinder whose failed searches give a {@link SearchResult#closestApproach()}. */
    public Pathfinder<C> withClosestApproach() {
        return with(profile.within(new SearchLimits(
                true, profile.limits().maxNodes(), profile.limits().maxCost())));
    }

    /** Returns a pathfinder that gives up on a route after it has looked at the neighbours of this many cells. */
    public Pathfinder<C> withMaxNodes(int maxNodes) {
        Grid.requirePositive("maxNodes", maxNodes);
        return with(profile.within(new SearchLimits(
                profile.limits().closestApproach(), maxNodes, profile.limits().maxCost())));
    }

    /** Returns a pathfinder that gives up on routes that cost more than this. */
    public Pathfinder<C> withMaxCost(int maxCost) {
        CostMath.requireCost(maxCost, "maxCost");
        return with(profile.within(new SearchLimits(
                profile.limits().closestApproach(), profile.limits().maxNodes(), maxCost)));
    }

    /**
     * Returns a pathfinder for a unit with so many movement points a turn. Its routes have no step that takes more, and
     * their {@link Route#turns()} never end where stopping is forbidden. Otherwise a unit makes one step a turn, and
     * only the route's end counts as a stop.
     */
    public Pathfinder<C> withPointsPerTurn(int points) {
        return with(profile.at(profile.movement().withPoints(Grid.requirePositive("points", points))));
    }

    /**
     * Returns a pathfinder for a unit that spends its points by this rule, in ranges, routes, their turns and squads.
     * Without {@link #withPointsPerTurn}, routes ask it as if the unit had endless points. Fields ignore it.
     */
    public Pathfinder<C> withStepRule(StepRule<C> rule) {
        return with(profile.at(new MovementRules<>(
                profile.movement().cells(), profile.movement().points(), rule::pointsLeft)));
    }

    /** Returns a pathfinder whose routes start on this turn, as timed blockers count them. The default is 0. */
    public Pathfinder<C> atTurn(int turn) {
        return with(profile.startingOn(turn, profile.mayWait()));
    }

    /** Returns a pathfinder for a unit that must move on every turn. By default it waits where that is cheaper. */
    public Pathfinder<C> withoutWaiting() {
        return with(profile.startingOn(profile.turn(), false));
    }

    private Pathfinder<C> with(UnitProfile<C> changed) {
        return new Pathfinder<>(costs, changed);
    }

    private int indexOf(C cell) {
        return profile.terrain().cells.indexOf(cell);
    }

    /** Returns the costs that it searches. */
    public CostMap<C> costs() {
        return costs;
    }

    /** Tells whether the blockers let a unit enter a cell on its first turn. The ground's cost plays no part. */
    public boolean canPass(C cell) {
        return profile.allows(indexOf(cell), false, 0);
    }

    /** Tells whether the blockers let a unit end its first turn on a cell. The ground's cost plays no part. */
    public boolean canStop(C cell) {
        return profile.allows(indexOf(cell), true, 0);
    }

    /** Searches for the cheapest route to one cell, with A*. Many such searches on unchanged costs get faster. */
    public SearchResult<C> find(C from, C to) {
        return find(from, new GoalSpec<>(List.of(to), 0, null, null, null), false);
    }

    /**
     * Searches for the cheapest route to any cell that satisfies a goal. If timed blockers or forbidden stops get in
     * that route's way, it searches again over cells and turns, which is slower the further ahead those blockers reach;
     * that search gives up by itself after about two million states.
     */
    public SearchResult<C> find(C from, Goal<C> goal) {
        return find(from, goal.spec, false);
    }

    /**
     * Searches for the route that arrives on the earliest turn, and the cheapest among those. Since unspent points are
     * lost, that can be a longer one than {@link #find} gives.
     */
    public SearchResult<C> findFewestTurns(C from, Goal<C> goal) {
        return find(from, goal.spec, true);
    }

    private SearchResult<C> find(C from, GoalSpec<C> spec, boolean fewestTurns) {
        SearchOutcome<C> outcome = costs.grid().searches.find(profile, from, spec, fewestTurns);
        Route<C> route = outcome.path() == null ? null : new Route<>(outcome.path());
        if (outcome.found() && route != null) {
            return new SearchResult.Found<>(route);
        }
        return outcome.gaveUp()
                ? new SearchResult.GaveUp<>(route)
                : new SearchResult.Unreachable<>(route, outcome.cut());
    }

    /**
     * Finds all cells on which a unit can end its first turn with so many movement points. It is empty for a start off
     * the grid.
     *
     * @throws IllegalArgumentException if the points are negative
     */
    public MovementRange<C> range(C from, int points) {
        return new MovementRange<>(costs.grid()
                .searches
                .range(profile, indexOf(from), CostMath.requireCost(points, "the points of a range")));
    }

    /**
     * Computes, for every cell, the cheapest way <i>to</i> the nearest of some goals. Goals that are off the grid, or
     * cannot be entered or stopped on, are out of reach for as long as that lasts. Budgets and turns play no part.
     */
    public DistanceField<C> fieldTo(Collection<? extends C> goals) {
        return new DistanceField<>(new IndexDistanceField<>(profile.terrain(), List.copyOf(goals), true));
    }

    /**
     * Computes, for every cell, the cheapest way there <i>from</i> the nearest of some sources, as for an enemy's
     * reach.
     */
    public DistanceField<C> fieldFrom(Collection<? extends C> sources) {
        return new DistanceField<>(new IndexDistanceField<>(profile.terrain(), List.copyOf(sources), false));
    }

    /**
     * Computes the cost from every cell to every other, as {@link #fieldFrom} does for one.
     *
     * @throws IllegalArgumentException if the grid has more than 4,096 cells
     */
    public DistanceTable<C> distanceTable() {
        return new DistanceTable<>(profile.terrain());
    }
}
