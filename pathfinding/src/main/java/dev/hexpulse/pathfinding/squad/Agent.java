package dev.hexpulse.pathfinding.squad;

import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.Route;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A member while its turn is being planned. */
final class Agent<C> {
    private static final int MAX_FUTILE = 6;
    private static final int TURNS_BETWEEN_RETRIES = 16;

    final Member<C> member;
    /** Knows the ground and outside blockers, but neither the squad nor this unit's speed. */
    final Pathfinder<C> ground;
    /** The turns in a row on which it wanted to gain ground and did not. */
    int stalled;
    /** Where it was heading when it last had the way cleared, and how far it then had to go. */
    private @Nullable Route<C> lastCleared;
    /** How often in a row it has had the way cleared without being any nearer than the time before. */
    private int futile;

    @Nullable
    Goal<C> goal;

    @Nullable
    Route<C> route;

    List<C> path = List.of();
    Progress progress = Progress.IDLE;
    boolean inManeuver;
    boolean hopeless;

    Agent(Member<C> member, Pathfinder<C> ground, @Nullable Agent<C> before) {
        this.member = member;
        this.ground = ground;
        if (before != null) {
            stalled = before.stalled;
            if (before.member.goals.equals(member.goals)) {
                lastCleared = before.lastCleared;
                futile = before.futile;
            }
        }
    }

    void noteWayCleared(Route<C> ahead) {
        futile = lastCleared != null && ahead.cost() >= lastCleared.cost() ? futile + 1 : 0;
        lastCleared = futile == 0 ? ahead : lastCleared;
    }

    /** Tells whether it is caught in a circle of pushing and being pushed. It tries again now and then. */
    boolean hasPushedInVain() {
        return futile >= MAX_FUTILE && stalled % TURNS_BETWEEN_RETRIES != TURNS_BETWEEN_RETRIES - 1;
    }

    C position() {
        return member.position;
    }

    /** Returns the steps of its route; none if it has no reason to move. */
    List<C> steps() {
        return route == null ? List.of() : route.steps();
    }

    boolean isOnGoal() {
        return route != null && route.steps().isEmpty();
    }

    Pathfinder<C> paced() {
        return ground.withPointsPerTurn(member.points);
    }

    /** Tells whether it could make this one step and stay there, were the squad not in the way. */
    boolean canStep(C from, C to) {
        CostMap<C> costs = ground.costs();
        return costs.cost(from, to) != CostMap.IMPASSABLE
                && costs.points(from, to) <= member.points
                && ground.canStop(to);
    }

    long costOf(List<C> steps) {
        long cost = 0;
        C from = position();
        for (C to : steps) {
            cost += ground.costs().cost(from, to);
            from = to;
        }
        return cost;
    }
}
