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
 * Finds routes, movement ranges and distance fields on a map. A pathfinder is an immutable view of costs and blockers,
 * and sees later changes to them. It copies nothing, so it is very cheap to make one or to derive one from another.
 *
 * <p>Every route is a cheapest one, unless the goal came from {@link Route#asGoal()}. If several are equally cheap, the
 * same map and query always give the same one. A start or a goal off the grid is {@linkplain SearchResult.Unreachable
 * unreachable}. A start that satisfies the goal gives a route without steps, even if it is blocked. A search throws
 * {@link ArithmeticException} if the cost of its route does not fit an {@code int}.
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

    /** Returns a pathfinder for these costs, with no blockers and no search limits. */
    public static <C> Pathfinder<C> on(CostMap<C> costs) {
        MovementRules<C> movement = new MovementRules<>(costs.terrain.cells, MovementRules.ONE_STEP_PER_TURN, null);
        return new Pathfinder<>(costs, new UnitProfile<>(costs.terrain, movement, SearchLimits.NONE, 0, true));
    }

    /**
     * Returns a pathfinder that avoids these blockers, in addition to any that it avoids already.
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
     * Returns a pathfinder for a unit that covers several cells. All of them must be passable and free of blockers,
     * whether you add the blockers before or after this call. A squad planner also keeps other units off all of them.
     * The unit pays for its own cell only.
     *
     * @param body takes the unit's cell, and returns the cells that the unit then covers, with or without that cell. It
     *     must always return the same for the same cell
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

    /**
     * Returns a pathfinder that gives up on a route after it has expanded this many cells. To expand a cell is to look
     * at its neighbours.
     */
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
     * Returns a pathfinder for a unit with this many movement points per turn. No step of its routes takes more than
     * that, and none of their {@link Route#turns()} ends where stopping is forbidden. Without this call, a unit makes
     * one step per turn, and only the end of the route counts as a stop.
     */
    public Pathfinder<C> withPointsPerTurn(int points) {
        return with(profile.at(profile.movement().withPoints(Grid.requirePositive("points", points))));
    }

    /**
     * Returns a pathfinder for a unit that spends its points by this rule. The rule applies to ranges, routes, their
     * turns and squads. Without {@link #withPointsPerTurn}, routes apply it as if the unit had unlimited points.
     * Distance fields ignore it.
     */
    public Pathfinder<C> withStepRule(StepRule<C> rule) {
        return with(profile.at(new MovementRules<>(
                profile.movement().cells(), profile.movement().points(), rule::pointsLeft)));
    }

    /**
     * Returns a pathfinder whose routes start on this turn, which decides when timed {@link Blockers} apply. The
     * default is 0.
     */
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

    /** Tells whether the blockers let a unit enter a cell on its first turn. It ignores the cell's cost. */
    public boolean canPass(C cell) {
        return profile.allows(indexOf(cell), false, 0);
    }

    /** Tells whether the blockers let a unit end its first turn on a cell. It ignores the cell's cost. */
    public boolean canStop(C cell) {
        return profile.allows(indexOf(cell), true, 0);
    }

    /**
     * Searches for the cheapest route to one cell, with A*. After many such searches on unchanged costs, they get
     * faster.
     */
    public SearchResult<C> find(C from, C to) {
        return find(from, new GoalSpec<>(List.of(to), 0, null, null, null), false);
    }

    /**
     * Searches for the cheapest route to any cell that satisfies a goal. If that route meets a timed blocker, or would
     * end a turn where stopping is forbidden, a second search runs over cells and turns. The later the timed blockers
     * end, the slower that search is. It gives up by itself after about two million states.
     */
    public SearchResult<C> find(C from, Goal<C> goal) {
        return find(from, goal.spec, false);
    }

    /**
     * Searches for the route that arrives on the earliest turn, and the cheapest among those. Since unspent points are
     * lost, this route can cost more than the one that {@link #find} gives.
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
     * Finds all cells on which a unit can end its first turn with this many movement points. The result is empty for a
     * start off the grid.
     *
     * @throws IllegalArgumentException if the points are negative
     */
    public MovementRange<C> range(C from, int points) {
        return new MovementRange<>(costs.grid()
                .searches
                .range(profile, indexOf(from), CostMath.requireCost(points, "the points of a range")));
    }

    /**
     * Computes the cheapest route from every cell <i>to</i> the nearest of the goals. A goal counts as unreachable
     * while it is off the grid, or cannot be entered or stopped on. The field ignores search limits and turns.
     */
    public DistanceField<C> fieldTo(Collection<? extends C> goals) {
        return new DistanceField<>(new IndexDistanceField<>(profile.terrain(), List.copyOf(goals), true));
    }

    /**
     * Computes the cheapest route to every cell <i>from</i> the nearest of the sources, for example to see where
     * enemies can get.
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
