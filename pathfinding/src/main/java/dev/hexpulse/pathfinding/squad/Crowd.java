package dev.hexpulse.pathfinding.squad;

import dev.hexpulse.pathfinding.Blockers;
import dev.hexpulse.pathfinding.Blocking;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Grid;
import dev.hexpulse.pathfinding.Pathfinder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Plans the units of one stacking class, the only ones that can block each other. */
final class Crowd<C> {
    /** After so many turns without gaining ground, a unit asks the others aside even if they seem to be moving. */
    private static final int PATIENCE = 4;

    private static final int TURNS_UNTIL_STUCK = 10;

    private final Traffic<C> traffic;
    private final Blockers<C> pinned;
    /** The cells of units that are on their goal. They can be asked aside, but they come back. */
    private final Blockers<C> taken;

    private final List<Maneuver<C>> maneuvers = new ArrayList<>();

    Crowd(Grid<C> grid) {
        traffic = new Traffic<>(grid);
        pinned = Blockers.on(grid);
        taken = Blockers.on(grid);
    }

    void plan(List<Agent<C>> agents) {
        agents.sort(Comparator.<Agent<C>>comparingInt(agent -> agent.member.priority)
                .thenComparingInt(agent -> agent.stalled)
                .reversed());
        traffic.reset(agents);
        chooseRoutes(agents);
        maneuvers.removeIf(maneuver -> !maneuver.resume(traffic));
        agents.forEach(this::clearTheWayIfJammed);
        maneuvers.forEach(maneuver -> maneuver.playTurn(traffic));
        agents.stream().filter(agent -> !agent.inManeuver).forEach(this::advance);
    }

    private void chooseRoutes(List<Agent<C>> agents) {
        pinned.clear();
        taken.clear();
        agents.stream()
                .filter(agent -> agent.member.pinned)
                .forEach(agent -> pinned.add(agent.position(), Blocking.NO_PASS));
        boolean anyPinned = agents.stream().anyMatch(agent -> agent.member.pinned);
        for (Agent<C> agent : agents) {
            if (!agent.member.pinned
                    && !follow(agent, agent.paced().avoiding(pinned), agent.member.goals)
                    && anyPinned) {
                // It can at least walk up to the unit that bars its way.
                agent.hopeless = follow(agent, agent.paced(), agent.member.goals);
            }
            if (agent.isOnGoal()) {
                taken.add(agent.position(), Blocking.NO_STOP);
            }
        }
        for (Agent<C> agent : agents) {
            if (agent.goal != null && isQueueing(agent)) {
                divertToFreeCell(agent, agent.goal);
            }
        }
    }

    private boolean follow(Agent<C> agent, Pathfinder<C> pathfinder, List<Goal<C>> goals) {
        for (Goal<C> goal : goals) {
            agent.route = pathfinder.find(agent.position(), goal).route().orElse(null);
            if (agent.route != null) {
                agent.goal = goal;
                return true;
            }
        }
        return false;
    }

    /** The first search ignores turns, since a turn may well end on a taken cell once its unit has been asked aside. */
    private void divertToFreeCell(Agent<C> agent, Goal<C> goal) {
        agent.ground
                .avoiding(pinned)
                .avoiding(taken)
                .find(agent.position(), goal)
                .route()
                .flatMap(free -> agent.paced()
                        .avoiding(pinned)
                        .find(agent.position(), free.end())
                        .route())
                .ifPresent(route -> agent.route = route);
    }

    private boolean isQueueing(Agent<C> agent) {
        return agent.route != null && !agent.isOnGoal() && !taken.canStop(agent.route.end());
    }

    private void clearTheWayIfJammed(Agent<C> agent) {
        if (agent.route == null
                || agent.goal == null
                || agent.isOnGoal()
                || agent.inManeuver
                || agent.hopeless
                || isQueueing(agent)) {
            return;
        }
        Agent<C> ahead = ahead(agent);
        if (ahead == null || ahead.inManeuver) {
            return;
        }
        boolean willStay = ahead.steps().isEmpty() || isQueueing(ahead) || ahead.hopeless;
        if (willStay || waitsForItself(agent) || agent.stalled >= PATIENCE) {
            Traffic.Advance<C> alone = traffic.bestAdvance(agent, agent.route, agent.goal);
            // One step sideways is worth a try; a second would be dithering.
            if (alone.path().isEmpty() || (!alone.gainsGround() && agent.stalled > 0)) {
                Optional<Maneuver<C>> maneuver = agent.hasPushedInVain()
                        ? Optional.empty()
                        : new WayClearing<>(agent, traffic, maneuvers).plan();
                maneuver.filter(found -> found.resume(traffic)).ifPresent(maneuvers::add);
                agent.hopeless = maneuver.isEmpty() && maneuvers.isEmpty();
                if (agent.inManeuver) {
                    agent.noteWayCleared(agent.route);
                }
            }
        }
    }

    /** Returns the unit that stands on this one's route before the first cell where it could stop. */
    private @Nullable Agent<C> ahead(Agent<C> agent) {
        for (C cell : agent.steps()) {
            if (traffic.on(cell) != null || agent.ground.canStop(cell)) {
                return traffic.on(cell);
            }
        }
        return null;
    }

    private boolean waitsForItself(Agent<C> agent) {
        Set<Agent<C>> chain = new HashSet<>();
        Agent<C> next = agent;
        while (next != null && chain.add(next)) {
            next = ahead(next);
        }
        return agent.equals(next);
    }

    private void advance(Agent<C> agent) {
        if (agent.route == null || agent.goal == null || agent.isOnGoal()) {
            boolean wantsNothing = agent.member.pinned || agent.member.goals.isEmpty();
            agent.progress = agent.isOnGoal() ? Progress.ARRIVED : wantsNothing ? Progress.IDLE : Progress.UNREACHABLE;
            agent.stalled = 0;
            return;
        }
        Traffic.Advance<C> advance = traffic.bestAdvance(agent, agent.route, agent.goal);
        traffic.claim(agent, advance.path());
        agent.stalled = advance.gainsGround() ? 0 : agent.stalled + 1;
        if (advance.arrives()) {
            agent.progress = Progress.ARRIVED;
        } else if (agent.stalled >= TURNS_UNTIL_STUCK || (agent.hopeless && !advance.gainsGround())) {
            agent.progress = Progress.STUCK;
        } else {
            agent.progress = advance.path().isEmpty() ? Progress.WAITING : Progress.MOVING;
        }
    }
}
