package dev.hexpulse.pathfinding.squad;

import dev.hexpulse.pathfinding.Goal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of single steps that gets one unit past others, played out over as many turns as it takes. A step is made
 * once every earlier step of another unit that touches its cell was made <i>on an earlier turn</i>. So the units move
 * side by side where they can, the order within a turn never matters, and the first step can always be made.
 */
final class Maneuver<C> {
    record Step<C>(Object id, C from, C to) {}

    private final Object leaderId;
    private final @Nullable Goal<C> leaderGoal;
    private final C destination;
    private List<Step<C>> pending;
    private final Map<Object, Agent<C>> cast = new LinkedHashMap<>();

    Maneuver(Agent<C> leader, C destination, List<Step<C>> steps) {
        leaderId = leader.member.id;
        leaderGoal = leader.goal;
        this.destination = destination;
        pending = steps;
    }

    Stream<C> cells() {
        return pending.stream().flatMap(step -> Stream.of(step.from(), step.to()));
    }

    /** Takes charge of this turn's units, or returns false if it is over or the world no longer fits it. */
    boolean resume(Traffic<C> traffic) {
        cast.clear();
        for (Step<C> step : pending) {
            Agent<C> agent = cast.computeIfAbsent(step.id(), id -> traffic.on(step.from()));
            if (agent == null
                    || !agent.member.id.equals(step.id())
                    || agent.member.pinned
                    || !agent.canStep(step.from(), step.to())) {
                return false;
            }
        }
        Agent<C> leader = cast.get(leaderId);
        boolean stillWanted = leader != null
                && leader.route != null
                && (leader.route.end().equals(destination) || Objects.equals(leader.goal, leaderGoal));
        if (!stillWanted
                || cells().map(traffic::on).anyMatch(other -> other != null && !cast.containsKey(other.member.id))) {
            return false;
        }
        cast.values().forEach(agent -> agent.inManeuver = true);
        cells().forEach(traffic::keepClear);
        return true;
    }

    void playTurn(Traffic<C> traffic) {
        Set<Step<C>> made = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Agent<C> agent : cast.values()) {
            List<C> path = new ArrayList<>();
            Set<C> touchedByOthers = new HashSet<>();
            int left = agent.member.points;
            for (Step<C> step : pending) {
                if (!step.id().equals(agent.member.id)) {
                    touchedByOthers.add(step.from());
                    touchedByOthers.add(step.to());
                    continue;
                }
                left -= agent.ground.costs().points(step.from(), step.to());
                if (left < 0 || touchedByOthers.contains(step.to())) {
                    break;
                }
                path.add(step.to());
                made.add(step);
            }
            traffic.claim(agent, path);
            agent.stalled = 0;
            agent.progress = !agent.member.id.equals(leaderId)
                    ? Progress.YIELDING
                    : path.isEmpty()
                            ? Progress.WAITING
                            : path.get(path.size() - 1).equals(destination) ? Progress.ARRIVED : Progress.MOVING;
        }
        pending = pending.stream().filter(step -> !made.contains(step)).toList();
    }
}
