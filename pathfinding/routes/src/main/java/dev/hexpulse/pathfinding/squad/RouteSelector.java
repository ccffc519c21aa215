package dev.hexpulse.pathfinding.squad;

import dev.hexpulse.pathfinding.Blockers;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.pathfinding.SearchResult;
import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.costs.ChangeTracker;
import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.IndexPath;
import dev.hexpulse.pathfinding.internal.costs.TerrainView;
import dev.hexpulse.pathfinding.internal.multiagent.AgentRequest;
import dev.hexpulse.pathfinding.internal.multiagent.ApiUnwrapper;
import dev.hexpulse.pathfinding.internal.search.GoalSpec;
import dev.hexpulse.pathfinding.internal.search.GraphCut;
import dev.hexpulse.pathfinding.internal.turns.UnitProfile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses a goal and a route for each member of one stacking class, and gives the routes different end cells. */
final class RouteSelector<C> {
    /** If a unit's end cell is taken, the search for another cell of its goal expands at most this many cells. */
    private static final int MAX_NODES_TO_DIVERT = 4_096;

    private record FailedSearch<C>(UnitProfile<C> profile, Goal<C> goal, GraphCut cut) {}

    private final ApiUnwrapper<C, Pathfinder<C>, Goal<C>, Route<C>, Blockers<C>, SearchResult<C>> api;
    private final OccupiedCells<C> pinned;
    private final OccupiedCells<C> taken;
    private final List<FailedSearch<C>> failures = new ArrayList<>();
    private Set<C> pinnedCells = Set.of();
    private Map<Object, MemberRoute<C>> lastTurn = Map.of();
    private boolean isFirstTurn = true;

    @SuppressWarnings("unchecked") // Grid.cells() always returns a GridCellIterable, which has these type arguments.
    RouteSelector(Grid<C> grid) {
        api = (ApiUnwrapper<C, Pathfinder<C>, Goal<C>, Route<C>, Blockers<C>, SearchResult<C>>) grid.cells();
        pinned = new OccupiedCells<>(grid, true, api::tableOf);
        taken = new OccupiedCells<>(grid, false, api::tableOf);
    }

    /** Returns a route for each member, in the order of the members. */
    List<MemberRoute<C>> choose(List<Member<C>> members, Pathfinder<C> defaultPathfinder) {
        failures.clear();
        pin(members, defaultPathfinder);
        List<MemberRoute<C>> memberRoutes = new ArrayList<>();
        for (Member<C> member : members) {
            memberRoutes.add(
                    routeFor(member, member.pathfinderOr(defaultPathfinder).withPointsPerTurn(member.points)));
        }
        assignEndCells(memberRoutes);
        lastTurn = new HashMap<>();
        memberRoutes.forEach(memberRoute -> lastTurn.put(memberRoute.member().id, memberRoute));
        isFirstTurn = false;
        return memberRoutes;
    }

    AgentRequest<C> requestOf(MemberRoute<C> memberRoute) {
        return memberRoute.request(memberRoute.route() == null ? null : api.pathOf(memberRoute.route()));
    }

    private void pin(List<Member<C>> members, Pathfinder<C> defaultPathfinder) {
        Set<C> cells = new HashSet<>();
        for (Member<C> member : members) {
            if (member.pinned) {
                cells.add(member.position);
            }
        }
        if (!cells.equals(pinnedCells)) {
            pinned.clear();
            for (Member<C> member : members) {
                TerrainView<C> terrain =
                        api.profileOf(member.pathfinderOr(defaultPathfinder)).terrain();
                pinned.add(terrain, member.pinned ? terrain.cells.indexOf(member.position) : CellIndex.OUTSIDE);
            }
            pinnedCells = cells;
        }
    }

    private MemberRoute<C> routeFor(Member<C> member, Pathfinder<C> ground) {
        Pathfinder<C> pathfinder = pinnedCells.isEmpty()
                ? ground
                : pinned.avoidedBy(ground, api.profileOf(ground).terrain());
        UnitProfile<C> profile = api.profileOf(pathfinder);
        MemberRoute<C> last = lastTurn.get(member.id);
        boolean isSame = last != null
                && member.goals.equals(last.member().goals)
                && last.profile().isEquivalentTo(profile)
                && !last.changes().any();
        ChangeTracker changes =
                last != null && isSame ? last.changes() : profile.terrain().trackChanges(true);
        int stableTurns = isFirstTurn
                ? MemberRoute.TURNS_UNTIL_STABLE
                : last != null && isSame ? Math.min(MemberRoute.TURNS_UNTIL_STABLE, last.stableTurns() + 1) : 0;
        for (int pass = 0; pass < (member.pinned ? 0 : pinnedCells.isEmpty() ? 1 : 2); pass++) {
            for (Goal<C> goal : member.goals) {
                boolean keepsGoal = last != null && isSame && pass == 0 && goal.equals(last.goal());
                Route<C> route = find(pass == 0 ? pathfinder : ground, member.position, goal, keepsGoal ? last : null);
                if (route != null) {
                    // If a pinned unit blocks the route, this unit can at least walk up to it.
                    return pass == 0
                            ? new MemberRoute<>(
                                    member,
                                    pathfinder,
                                    profile,
                                    changes,
                                    stableTurns,
                                    AgentRequest.Role.OWNER,
                                    goal,
                                    route)
                            : new MemberRoute<>(
                                    member,
                                    ground,
                                    api.profileOf(ground),
                                    changes,
                                    0,
                                    AgentRequest.Role.BLOCKED_BY_PINNED,
                                    goal,
                                    route);
                }
            }
        }
        return new MemberRoute<>(
                member,
                pathfinder,
                profile,
                changes,
                stableTurns,
                member.pinned ? AgentRequest.Role.PINNED : AgentRequest.Role.IDLE,
                null,
                null);
    }

    private @Nullable Route<C> find(Pathfinder<C> pathfinder, C from, Goal<C> goal, @Nullable MemberRoute<C> last) {
        UnitProfile<C> profile = api.profileOf(pathfinder);
        GoalSpec<C> spec = api.specOf(goal);
        Route<C> earlier = last == null ? null : last.route();
        // The user's goal test or step cost function may now return other values, which no change log shows.
        if (earlier != null
                && spec.test() == null
                && spec.previousPath() == null
                && !profile.terrain().isDirected()) {
            IndexPath<C> path = api.pathOf(earlier);
            int cell = profile.terrain().cells.indexOf(from);
            for (int made = 0; made < path.steps.length; made++) {
                if (path.after(made) == cell) {
                    return pathfinder.find(from, earlier.asGoal()).route().orElse(null);
                }
            }
        }
        for (FailedSearch<C> failure : failures) {
            if (rulesOut(failure, profile, from, goal)) {
                return null;
            }
        }
        SearchResult<C> result = pathfinder.find(from, goal);
        GraphCut cut = api.cutOf(result);
        if (cut != null && !profile.limits().closestApproach()) {
            failures.add(new FailedSearch<>(profile, goal, cut));
        }
        return result.route().orElse(null);
    }

    /** Tells whether the cut from an earlier failed search proves that this search would fail too. */
    private boolean rulesOut(FailedSearch<C> failure, UnitProfile<C> profile, C from, Goal<C> goal) {
        TerrainView<C> terrain = profile.terrain();
        GoalSpec<C> spec = api.specOf(goal);
        int start = terrain.cells.indexOf(from);
        boolean isNoFaster = profile.movement().points()
                        <= failure.profile().movement().points()
                || terrain.base.highest() <= failure.profile().movement().points();
        if (failure.cut().isOnGoalSide(start)
                || !terrain.isEquivalentTo(failure.profile().terrain())
                || !Objects.equals(
                        profile.movement().rule(), failure.profile().movement().rule())
                || !(profile.movement().points() == failure.profile().movement().points()
                        || (isNoFaster
                                && !terrain.isDirected()
                                && profile.movement().rule() == null))
                || terrain.costOfEntering(start) == CostMath.IMPASSABLE
                || !terrain.allows(start, true)) {
            return false;
        }
        boolean allBeyond = spec.range() == 0 && spec.test() == null;
        for (int i = 0; allBeyond && i < spec.targets().size(); i++) {
            allBeyond = failure.cut()
                    .isOnGoalSide(terrain.cells.indexOf(spec.targets().get(i)));
        }
        return allBeyond || goal.equals(failure.goal());
    }

    /** A unit on its goal keeps that cell. The others choose by priority, and then the nearest first. */
    private void assignEndCells(List<MemberRoute<C>> memberRoutes) {
        List<Integer> order = new ArrayList<>();
        long[] ranks = new long[memberRoutes.size()];
        for (int i = 0; i < ranks.length; i++) {
            Route<C> route = memberRoutes.get(i).route();
            if (route != null && memberRoutes.get(i).role() == AgentRequest.Role.OWNER) {
                MemberRoute<C> last = lastTurn.get(memberRoutes.get(i).member().id);
                boolean hadIt = last != null
                        && last.role() == AgentRequest.Role.OWNER
                        && last.route() != null
                        && memberRoutes.get(i).stableTurns() > 0
                        && last.route().end().equals(route.end());
                boolean isThere = api.pathOf(route).steps.length == 0;
                ranks[i] = isThere
                        ? Long.MIN_VALUE + (hadIt ? 0 : 1)
                        : (hadIt ? 0 : 1L + route.cost())
                                - ((long) memberRoutes.get(i).member().priority << 31);
                order.add(i);
            }
        }
        order.sort(Comparator.comparingLong(i -> ranks[i]));
        taken.clear();
        for (int i : order) {
            MemberRoute<C> memberRoute = memberRoutes.get(i);
            Route<C> route = Objects.requireNonNull(memberRoute.route());
            Route<C> free = taken.allows(
                            memberRoute.profile().terrain(), api.pathOf(route).end())
                    ? route
                    : divert(memberRoute);
            memberRoutes.set(
                    i,
                    free == null
                            ? memberRoute.as(AgentRequest.Role.QUEUED, route)
                            : memberRoute.as(AgentRequest.Role.OWNER, free));
            if (free != null) {
                taken.add(memberRoute.profile().terrain(), api.pathOf(free).end());
            }
        }
    }

    /** Finds a route to another cell of the same goal. */
    private @Nullable Route<C> divert(MemberRoute<C> memberRoute) {
        Goal<C> goal = Objects.requireNonNull(memberRoute.goal());
        GoalSpec<C> spec = api.specOf(goal);
        TerrainView<C> terrain = memberRoute.profile().terrain();
        boolean anyFree = spec.range() > 0 || spec.test() != null;
        for (int i = 0; !anyFree && i < spec.targets().size(); i++) {
            anyFree = taken.allows(terrain, terrain.cells.indexOf(spec.targets().get(i)));
        }
        C from = memberRoute.member().position;
        // The first search ignores turns, since a turn may well end on a cell that is taken only later.
        Optional<Route<C>> free = anyFree
                ? taken.avoidedBy(memberRoute.pathfinder(), terrain)
                        .withPointsPerTurn(Integer.MAX_VALUE)
                        .withMaxNodes(MAX_NODES_TO_DIVERT)
                        .find(from, goal)
                        .route()
                : Optional.empty();
        return free.filter(route -> taken.allows(terrain, api.pathOf(route).end()))
                .flatMap(route ->
                        memberRoute.pathfinder().find(from, route.asGoal()).route())
                .orElse(null);
    }
}
