package dev.hexpulse.pathfinding.squad;

import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.pathfinding.SearchResult;
import dev.hexpulse.pathfinding.internal.cells.Cells;
import dev.hexpulse.pathfinding.internal.collect.Front;
import dev.hexpulse.pathfinding.internal.costs.Changes;
import dev.hexpulse.pathfinding.internal.costs.Sums;
import dev.hexpulse.pathfinding.internal.costs.Terrain;
import dev.hexpulse.pathfinding.internal.costs.Way;
import dev.hexpulse.pathfinding.internal.crowd.Wish;
import dev.hexpulse.pathfinding.internal.search.Aim;
import dev.hexpulse.pathfinding.internal.search.Divide;
import dev.hexpulse.pathfinding.internal.turns.Mover;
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

/** Chooses the goals and routes of one stacking class, and shares out the cells on which they end. */
final class Courses<C> {
    /** A unit whose goal is taken looks at no more cells than this for another that serves. */
    private static final int MOST_NODES_TO_DIVERT = 4_096;

    private record Failure<C>(Mover<C> mover, Goal<C> goal, Divide divide) {}

    private final Spots<C> pinned;
    private final Spots<C> taken;
    private final List<Failure<C>> failures = new ArrayList<>();
    private Set<C> pinnedCells = Set.of();
    private Map<Object, Course<C>> lastTurn = Map.of();
    private boolean isFirstTurn = true;

    Courses(Grid<C> grid) {
        pinned = new Spots<>(grid, true);
        taken = new Spots<>(grid, false);
    }

    /** Returns a course for each member, in their order. */
    List<Course<C>> choose(List<Member<C>> members, Pathfinder<C> usual) {
        failures.clear();
        pin(members, usual);
        List<Course<C>> courses = new ArrayList<>();
        for (Member<C> member : members) {
            courses.add(follow(member, member.pathfinderOr(usual).withPointsPerTurn(member.points)));
        }
        shareOutEnds(courses);
        lastTurn = new HashMap<>();
        courses.forEach(course -> lastTurn.put(course.member().id, course));
        isFirstTurn = false;
        return courses;
    }

    private void pin(List<Member<C>> members, Pathfinder<C> usual) {
        Set<C> cells = new HashSet<>();
        for (Member<C> member : members) {
            if (member.pinned) {
                cells.add(member.position);
            }
        }
        if (!cells.equals(pinnedCells)) {
            pinned.clear();
            for (Member<C> member : members) {
                Terrain<C> terrain = Front.behind(member.pathfinderOr(usual)).terrain();
                pinned.add(terrain, member.pinned ? terrain.cells.indexOf(member.position) : Cells.OUTSIDE);
            }
            pinnedCells = cells;
        }
    }

    private Course<C> follow(Member<C> member, Pathfinder<C> ground) {
        Pathfinder<C> pathfinder = pinnedCells.isEmpty() ? ground : pinned.avoidedBy(ground);
        Mover<C> mover = Front.behind(pathfinder);
        Course<C> last = lastTurn.get(member.id);
        boolean isSame = last != null
                && member.goals.equals(last.member().goals)
                && last.mover().isLike(mover)
                && !last.changes().any();
        Changes changes =
                last != null && isSame ? last.changes() : mover.terrain().watch(true);
        int calmTurns =
                isFirstTurn ? Course.CALM : last != null && isSame ? Math.min(Course.CALM, last.calmTurns() + 1) : 0;
        for (int pass = 0; pass < (member.pinned ? 0 : pinnedCells.isEmpty() ? 1 : 2); pass++) {
            for (Goal<C> goal : member.goals) {
                boolean keepsOn = last != null && isSame && pass == 0 && goal.equals(last.goal());
                Route<C> route = find(pass == 0 ? pathfinder : ground, member.position, goal, keepsOn ? last : null);
                if (route != null) {
                    // If a pinned unit bars the way, it can at least walk up to that one.
                    return pass == 0
                            ? new Course<>(member, pathfinder, changes, calmTurns, Wish.Role.OWNER, goal, route)
                            : new Course<>(member, ground, changes, 0, Wish.Role.BARRED, goal, route);
                }
            }
        }
        return new Course<>(
                member, pathfinder, changes, calmTurns, member.pinned ? Wish.Role.PINNED : Wish.Role.IDLE, null, null);
    }

    private @Nullable Route<C> find(Pathfinder<C> pathfinder, C from, Goal<C> goal, @Nullable Course<C> last) {
        Mover<C> mover = Front.behind(pathfinder);
        Aim<C> aim = Front.behind(goal);
        Route<C> earlier = last == null ? null : last.route();
        // A test or a function of the user's may have changed its answers, which no journal shows.
        if (earlier != null
                && aim.test() == null
                && aim.beatenPath() == null
                && !mover.terrain().isDirected()) {
            Way<C> way = Front.behind(earlier);
            int cell = mover.terrain().cells.indexOf(from);
            for (int made = 0; made < way.steps.length; made++) {
                if (way.after(made) == cell) {
                    return pathfinder.find(from, earlier.asGoal()).route().orElse(null);
                }
            }
        }
        for (Failure<C> failure : failures) {
            if (rulesOut(failure, mover, from, goal)) {
                return null;
            }
        }
        SearchResult<C> result = pathfinder.find(from, goal);
        Divide divide = result instanceof SearchResult.Unreachable<C> miss
                ? Front.behind(miss).divide()
                : null;
        if (divide != null && !mover.limits().closestApproach()) {
            failures.add(new Failure<>(mover, goal, divide));
        }
        return result.route().orElse(null);
    }

    private boolean rulesOut(Failure<C> failure, Mover<C> mover, C from, Goal<C> goal) {
        Terrain<C> terrain = mover.terrain();
        Aim<C> aim = Front.behind(goal);
        int start = terrain.cells.indexOf(from);
        boolean isNoFaster = mover.pace().points() <= failure.mover().pace().points()
                || terrain.base.highest() <= failure.mover().pace().points();
        if (failure.divide().isOnTheGoalsSide(start)
                || !terrain.isLike(failure.mover().terrain())
                || !Objects.equals(mover.pace().rule(), failure.mover().pace().rule())
                || !(mover.pace().points() == failure.mover().pace().points()
                        || (isNoFaster && !terrain.isDirected() && mover.pace().rule() == null))
                || terrain.costOfEntering(start) == Sums.IMPASSABLE
                || !terrain.allows(start, true)) {
            return false;
        }
        boolean allBeyond = aim.range() == 0 && aim.test() == null;
        for (int i = 0; allBeyond && i < aim.targets().size(); i++) {
            allBeyond = failure.divide()
                    .isOnTheGoalsSide(terrain.cells.indexOf(aim.targets().get(i)));
        }
        return allBeyond || goal.equals(failure.goal());
    }

    /** A unit on its goal keeps that cell. The others choose by priority, and then the nearest first. */
    private void shareOutEnds(List<Course<C>> courses) {
        List<Integer> order = new ArrayList<>();
        long[] ranks = new long[courses.size()];
        for (int i = 0; i < ranks.length; i++) {
            Route<C> route = courses.get(i).route();
            if (route != null && courses.get(i).role() == Wish.Role.OWNER) {
                Course<C> last = lastTurn.get(courses.get(i).member().id);
                boolean hadIt = last != null
                        && last.role() == Wish.Role.OWNER
                        && last.route() != null
                        && courses.get(i).calmTurns() > 0
                        && last.route().end().equals(route.end());
                boolean isThere = Front.behind(route).steps.length == 0;
                ranks[i] = isThere
                        ? Long.MIN_VALUE + (hadIt ? 0 : 1)
                        : (hadIt ? 0 : 1L + route.cost())
                                - ((long) courses.get(i).member().priority << 31);
                order.add(i);
            }
        }
        order.sort(Comparator.comparingLong(i -> ranks[i]));
        taken.clear();
        for (int i : order) {
            Course<C> course = courses.get(i);
            Route<C> route = Objects.requireNonNull(course.route());
            Route<C> free =
                    taken.allows(course.mover().terrain(), Front.behind(route).end()) ? route : divert(course);
            courses.set(i, free == null ? course.as(Wish.Role.QUEUED, route) : course.as(Wish.Role.OWNER, free));
            if (free != null) {
                taken.add(course.mover().terrain(), Front.behind(free).end());
            }
        }
    }

    /** Finds a route to another cell of the same goal. */
    private @Nullable Route<C> divert(Course<C> course) {
        Goal<C> goal = Objects.requireNonNull(course.goal());
        Aim<C> aim = Front.behind(goal);
        Terrain<C> terrain = course.mover().terrain();
        boolean anyFree = aim.range() > 0 || aim.test() != null;
        for (int i = 0; !anyFree && i < aim.targets().size(); i++) {
            anyFree = taken.allows(terrain, terrain.cells.indexOf(aim.targets().get(i)));
        }
        C from = course.member().position;
        // The first search ignores turns, since a turn may well end on a cell that is taken only later.
        Optional<Route<C>> free = anyFree
                ? taken.avoidedBy(course.pathfinder())
                        .withPointsPerTurn(Integer.MAX_VALUE)
                        .withMaxNodes(MOST_NODES_TO_DIVERT)
                        .find(from, goal)
                        .route()
                : Optional.empty();
        return free.filter(route -> taken.allows(terrain, Front.behind(route).end()))
                .flatMap(route -> course.pathfinder().find(from, route.asGoal()).route())
                .orElse(null);
    }
}
