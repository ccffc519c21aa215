package dev.hexpulse.pathfinding.squad;

import dev.hexpulse.pathfinding.Blockers;
import dev.hexpulse.pathfinding.Blocking;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Route;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out a {@link Maneuver}, moving one unit at a time on a model of the crowd. Each unit on the leader's route is
 * pushed to the nearest free cell off it, along with any that stand between. If there is no such cell on their side,
 * the leader first backs into one side cell after another, nearest first, until they can be pushed past it.
 */
final class WayClearing<C> {
    /** Bounds on the searches for a side cell and for a free cell, so that a hopeless jam is given up quickly. */
    private static final int MAX_SIDE_CELLS = 128;

    private static final int MAX_CELLS_TO_PUSH_THROUGH = 1024;

    /** A cell that a search reached, the cell before it, and the unit that would walk on from it. */
    private record Reached<C>(C cell, @Nullable Reached<C> previous, Agent<C> walker) {
        List<C> path() {
            Deque<C> cells = new ArrayDeque<>();
            for (Reached<C> at = this; at != null; at = at.previous) {
                cells.addFirst(at.cell);
            }
            return new ArrayList<>(cells);
        }
    }

    private final Agent<C> leader;
    private final Traffic<C> traffic;
    private final Grid<C> grid;
    private final Set<C> usedByOthers;
    /** The leader's route, with its own cell first. */
    private final List<C> route = new ArrayList<>();

    // The model: where it differs from the traffic, and the steps that made it so.
    private final Map<C, Optional<Agent<C>>> moved = new HashMap<>();
    private final List<Maneuver.Step<C>> steps = new ArrayList<>();
    private final Map<Agent<C>, C> pushedPastDestination = new LinkedHashMap<>();
    private boolean mayPushPastDestination;
    /** Something that cannot be pushed is on the route, and backing up would not change that. */
    private boolean routeIsBarred;

    WayClearing(Agent<C> leader, Traffic<C> traffic, List<Maneuver<C>> running) {
        this.leader = leader;
        this.traffic = traffic;
        grid = leader.ground.costs().grid();
        usedByOthers = running.stream().flatMap(Maneuver::cells).collect(Collectors.toSet());
        route.add(leader.position());
        route.addAll(leader.steps());
    }

    Optional<Maneuver<C>> plan() {
        Deque<Reached<C>> sideCells = new ArrayDeque<>(List.of(new Reached<>(leader.position(), null, leader)));
        Set<C> seen = new HashSet<>(List.of(leader.position()));
        for (int tried = 0; tried < MAX_SIDE_CELLS && !sideCells.isEmpty() && !routeIsBarred; tried++) {
            Reached<C> side = sideCells.removeFirst();
            if ((side.previous() == null || !route.contains(side.cell()))
                    && (tryFrom(side.path(), true)
                            || (!pushedPastDestination.isEmpty() && tryFrom(side.path(), false)))) {
                return Optional.of(new Maneuver<>(leader, destination(), steps));
            }
            for (C next : grid.neighbors(side.cell())) {
                if (isUsable(next) && leader.canStep(side.cell(), next) && seen.add(next)) {
                    sideCells.addLast(new Reached<>(next, side, leader));
                }
            }
        }
        return goRound();
    }

    /** The last resort: any way that avoids all the others, however long. */
    private Optional<Maneuver<C>> goRound() {
        Blockers<C> others = Blockers.on(grid);
        Stream.concat(traffic.occupied().stream(), usedByOthers.stream())
                .forEach(cell -> others.add(cell, Blocking.NO_PASS));
        return leader.paced()
                .avoiding(others)
                .find(leader.position(), destination())
                .route()
                .map(round -> {
                    steps.clear();
                    move(
                            leader,
                            Stream.concat(Stream.of(leader.position()), round.steps().stream())
                                    .toList());
                    return new Maneuver<>(leader, destination(), steps);
                });
    }

    private C destination() {
        return route.get(route.size() - 1);
    }

    private boolean tryFrom(List<C> retreat, boolean pastDestination) {
        mayPushPastDestination = pastDestination;
        moved.clear();
        steps.clear();
        pushedPastDestination.clear();
        List<C> onward = new ArrayList<>();
        int back = retreat.size() - 1;
        for (; !route.contains(retreat.get(back)); back--) {
            onward.add(retreat.get(back));
        }
        int rejoined = route.indexOf(retreat.get(back));
        int atLeast = onward.size() + Math.max(0, 1 - rejoined);
        onward.addAll(route.subList(rejoined, route.size()));
        return walk(retreat, retreat.size() - 1)
                && walk(onward, atLeast)
                && pushedPastDestination.entrySet().stream().noneMatch(this::isShutIn);
    }

    /** Takes the leader along a way, at least so far, and on until it is past every cell that a pushed unit used. */
    private boolean walk(List<C> way, int atLeast) {
        Set<C> cells = new HashSet<>(way);
        int end = atLeast;
        for (int at = 1; at <= end; at++) {
            if (!isUsable(way.get(at)) || !leader.canStep(way.get(at - 1), way.get(at))) {
                routeIsBarred = route.indexOf(way.get(at)) > 0;
                return false;
            }
            if (on(way.get(at)) != null) {
                List<C> push = findPush(way.get(at), cells);
                if (push.isEmpty()) {
                    return false;
                }
                shift(push);
                for (C cell : push) {
                    end = Math.max(end, Math.min(way.size() - 1, way.indexOf(cell) + 1));
                }
                at = 0; // A push can move a unit onto a cell that was clear already.
            }
        }
        move(leader, way.subList(0, end + 1));
        return true;
    }

    /** Returns the cells from a unit to the nearest free one off the leader's way; none if there is no such cell. */
    private List<C> findPush(C from, Set<C> way) {
        Deque<Reached<C>> queue =
                new ArrayDeque<>(List.of(new Reached<>(from, null, Objects.requireNonNull(on(from)))));
        Set<C> seen = new HashSet<>(List.of(from));
        while (!queue.isEmpty() && seen.size() < MAX_CELLS_TO_PUSH_THROUGH) {
            Reached<C> at = queue.removeFirst();
            for (C next : grid.neighbors(at.cell())) {
                Agent<C> there = on(next);
                boolean allowed = mayPushPastDestination || !at.cell().equals(destination()) || way.contains(next);
                if (allowed
                        && !leader.equals(there)
                        && isUsable(next)
                        && at.walker().canStep(at.cell(), next)
                        && seen.add(next)) {
                    Reached<C> reached = new Reached<>(next, at, there == null ? at.walker() : there);
                    if (there == null && !way.contains(next)) {
                        return reached.path();
                    }
                    queue.addLast(reached);
                }
            }
        }
        return List.of();
    }

    /** Moves each unit on a push up to where the next one stood, the farthest first. */
    private void shift(List<C> push) {
        int free = push.size() - 1;
        for (int at = free - 1; at >= 0; at--) {
            Agent<C> agent = on(push.get(at));
            if (agent != null) {
                move(agent, push.subList(at, free + 1));
                if (pushedPastDestination.containsKey(agent)
                        || push.subList(at, free).contains(destination())) {
                    pushedPastDestination.put(agent, push.get(free));
                }
                free = at;
            }
        }
    }

    private void move(Agent<C> agent, List<C> cells) {
        for (int i = 1; i < cells.size(); i++) {
            steps.add(new Maneuver.Step<>(agent.member.id, cells.get(i - 1), cells.get(i)));
        }
        moved.put(cells.get(0), Optional.empty());
        moved.put(cells.get(cells.size() - 1), Optional.of(agent));
    }

    /** A unit whose way back leads over the leader's goal would push it off again, and the two would never stop. */
    private boolean isShutIn(Map.Entry<Agent<C>, C> pushed) {
        Agent<C> agent = pushed.getKey();
        if (agent.goal == null || agent.route == null || agent.route.end().equals(destination())) {
            return false;
        }
        Blockers<C> parked = Blockers.on(grid);
        parked.add(destination(), Blocking.NO_PASS);
        for (C cell : traffic.occupied()) {
            Agent<C> there = on(cell);
            if (there != null && there.isOnGoal() && !moved.containsKey(cell)) {
                parked.add(cell, Blocking.NO_PASS);
            }
        }
        Optional<Route<C>> direct =
                agent.ground.find(pushed.getValue(), agent.goal).route();
        return direct.isEmpty()
                || Traffic.detours(agent, direct.get().cost())
                        .avoiding(parked)
                        .find(pushed.getValue(), agent.goal)
                        .route()
                        .isEmpty();
    }

    private @Nullable Agent<C> on(C cell) {
        Optional<Agent<C>> changed = moved.get(cell);
        return changed == null ? traffic.on(cell) : changed.orElse(null);
    }

    private boolean isUsable(C cell) {
        Agent<C> there = traffic.on(cell);
        return !usedByOthers.contains(cell) && (there == null || !there.member.pinned);
    }
}
