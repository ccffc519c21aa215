package dev.hexpulse.pathfinding.internal.multiagent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A reservation table (Silver, "Cooperative Pathfinding", 2005): which unit is on which place on which turns. A query
 * takes time in proportion to the reservations of the places that it asks about.
 *
 * <p>A unit <i>holds</i> a place from the turn on which it stops there to the turn on which it leaves, and no other
 * unit may touch the place then. That makes the moves of a turn valid in any order. Units that only pass through may
 * share a place. If units may follow each other, a hold ends one turn earlier, and units must not wait for each other
 * in a cycle.
 */
final class ReservationTable<C> {
    static final int NEVER = Integer.MAX_VALUE;

    /** Stands for the turn, before the current one, on which a unit entered its current cell. */
    static final int EARLIER = -1;

    private static final class Reservation<C> {
        final AgentState<C> agent;
        final int place;
        final int from;
        final int to;
        final boolean holds;

        @Nullable
        Reservation<C> previous;

        @Nullable
        Reservation<C> next;

        Reservation(AgentState<C> agent, int place, int from, int to, boolean holds) {
            this.agent = agent;
            this.place = place;
            this.from = from;
            this.to = to;
            this.holds = holds;
        }
    }

    private record ReservedPlan<C>(@Nullable TimedPath timedPath, List<Reservation<C>> reservations) {}

    /** It is 1 if a unit may enter a place on the turn on which another leaves it, and otherwise 0. */
    final int overlap;

    private final List<@Nullable Reservation<C>> byPlace = new ArrayList<>();
    private final Map<AgentState<C>, ReservedPlan<C>> reservedPlans = new HashMap<>();

    ReservationTable(boolean following) {
        overlap = following ? 1 : 0;
    }

    private @Nullable Reservation<C> first(int place) {
        return place < byPlace.size() ? byPlace.get(place) : null;
    }

    void clear() {
        for (ReservedPlan<C> reserved : reservedPlans.values()) {
            for (Reservation<C> reservation : reserved.reservations()) {
                byPlace.set(reservation.place, null);
            }
        }
        reservedPlans.clear();
    }

    /** Returns null for a unit that has no plan yet. */
    @Nullable
    TimedPath planOf(AgentState<C> agent) {
        ReservedPlan<C> reserved = reservedPlans.get(agent);
        return reserved == null ? null : reserved.timedPath();
    }

    /**
     * Replaces a unit's plan. With null, the unit reserves only its current place for this turn, as if it were about to
     * leave.
     */
    void reserve(AgentState<C> agent, @Nullable TimedPath timedPath) {
        ReservedPlan<C> reserved = new ReservedPlan<>(timedPath, new ArrayList<>());
        ReservedPlan<C> old = reservedPlans.put(agent, reserved);
        for (int i = 0; old != null && i < old.reservations().size(); i++) {
            unlink(old.reservations().get(i));
        }
        reserveCell(
                agent, agent.request().position(), EARLIER, timedPath == null ? 0 : timedPath.departure(0), reserved);
        for (int step = 0; timedPath != null && step < timedPath.cells.length; step++) {
            reserveCell(agent, timedPath.cells[step], timedPath.turns[step], timedPath.departure(step + 1), reserved);
        }
    }

    private void reserveCell(AgentState<C> agent, int cell, int arrival, int departure, ReservedPlan<C> reserved) {
        boolean holds = departure > arrival;
        for (int place : agent.places(cell)) {
            Reservation<C> reservation = new Reservation<>(
                    agent, place, arrival, holds && departure != NEVER ? departure - overlap : departure, holds);
            if (place >= byPlace.size()) {
                byPlace.addAll(Collections.nCopies(place + 1 - byPlace.size(), null));
            }
            reservation.next = byPlace.set(place, reservation);
            if (reservation.next != null) {
                reservation.next.previous = reservation;
            }
            reserved.reservations().add(reservation);
        }
    }

    private void unlink(Reservation<C> reservation) {
        if (reservation.previous == null) {
            byPlace.set(reservation.place, reservation.next);
        } else {
            reservation.previous.next = reservation.next;
        }
        if (reservation.next != null) {
            reservation.next.previous = reservation.previous;
        }
    }

    /**
     * For a unit that comes to a cell on a turn, returns the first turn from then on when another touches it, or -1 if
     * another holds it already. If the turn is {@link #EARLIER}, other units that also start there are ignored.
     */
    int freeUntil(AgentState<C> agent, int cell, int turn) {
        int until = NEVER;
        for (int place : agent.places(cell)) {
            for (Reservation<C> reservation = first(place); reservation != null; reservation = reservation.next) {
                if (reservation.to >= turn
                        && !reservation.agent.equals(agent)
                        && (turn != EARLIER || reservation.from != EARLIER)) {
                    boolean keepsApart = turn == 0
                            && (agent.request().isApart()
                                    || reservation.agent.request().isApart());
                    if ((reservation.holds || keepsApart) && reservation.from <= turn) {
                        return -1;
                    }
                    until = Math.min(until, reservation.from);
                }
            }
        }
        return until;
    }

    /** Returns the last turn on which a unit may leave a cell that is free until another turn. */
    int lastDeparture(int freeUntil) {
        return freeUntil == NEVER ? NEVER : freeUntil - 1 + overlap;
    }

    /**
     * Returns the next turn after this one on which another unit's reservation of a cell has just ended, or
     * {@link #NEVER}.
     */
    int nextOpening(AgentState<C> agent, int cell, int turn) {
        int opening = NEVER;
        for (int place : agent.places(cell)) {
            for (Reservation<C> reservation = first(place); reservation != null; reservation = reservation.next) {
                if (reservation.to >= turn && reservation.to != NEVER && !reservation.agent.equals(agent)) {
                    opening = Math.min(opening, reservation.to + 1);
                }
            }
        }
        return opening;
    }

    /**
     * Returns the turn from which no other unit touches a cell. {@code ignoreLast} leaves out a unit that ends there.
     */
    int freeFrom(AgentState<C> agent, int cell, boolean ignoreLast) {
        int from = 0;
        for (int place : agent.places(cell)) {
            for (Reservation<C> reservation = first(place); reservation != null; reservation = reservation.next) {
                if (!reservation.agent.equals(agent) && !(ignoreLast && reservation.to == NEVER)) {
                    from = Math.max(
                            from, reservation.to == NEVER ? NEVER : reservation.to + 1 + (ignoreLast ? overlap : 0));
                }
            }
        }
        return from;
    }

    /** Adds to {@code others} the other units that touch a cell between two turns, both included. */
    void addOthers(AgentState<C> agent, int cell, int from, int to, Collection<AgentState<C>> others) {
        for (int place : agent.places(cell)) {
            for (Reservation<C> reservation = first(place); reservation != null; reservation = reservation.next) {
                if (reservation.to >= from && reservation.from <= to && !reservation.agent.equals(agent)) {
                    others.add(reservation.agent);
                }
            }
        }
    }

    /** Lists the other units that leave a cell on a turn, and so must move before a unit that enters it then. */
    List<AgentState<C>> leaders(AgentState<C> agent, int cell, int turn) {
        List<AgentState<C>> leaders = new ArrayList<>();
        for (int place : agent.places(cell)) {
            for (Reservation<C> reservation = first(place); reservation != null; reservation = reservation.next) {
                if (reservation.holds && reservation.to == turn - overlap && !reservation.agent.equals(agent)) {
                    leaders.add(reservation.agent);
                }
            }
        }
        return leaders;
    }

    /** Tells whether entering a cell means following units that in turn wait for this one to leave its origin. */
    boolean createsCycle(AgentState<C> agent, int origin, int cell, int turn) {
        if (overlap == 0) {
            return false;
        }
        List<AgentState<C>> ahead = leaders(agent, cell, turn);
        for (int next = 0; next < ahead.size(); next++) {
            AgentState<C> leader = ahead.get(next);
            TimedPath plan = planOf(leader);
            for (int step = plan == null ? 0 : plan.stepsBefore(turn);
                    plan != null && plan.departure(step) == turn;
                    step++) {
                for (int place : leader.places(plan.cells[step])) {
                    for (int own : agent.places(origin)) {
                        if (own == place) {
                            return true;
                        }
                    }
                }
                for (AgentState<C> further : leaders(leader, plan.cells[step], turn)) {
                    if (!further.equals(agent) && !ahead.contains(further)) {
                        ahead.add(further);
                    }
                }
            }
        }
        return false;
    }

    /**
     * Returns the length of the longest prefix of a path that the terrain and the other units allow, and after which
     * the unit can stay forever. Returns -1 if there is none, not even the empty one.
     */
    int safeSteps(AgentState<C> agent, TimedPath timedPath) {
        int until = freeUntil(agent, timedPath.start, EARLIER);
        int safe = until == NEVER ? 0 : -1;
        int origin = timedPath.start;
        int left = 0;
        for (int step = 0, last = EARLIER; step < timedPath.cells.length; last = timedPath.turns[step++]) {
            int turn = timedPath.turns[step];
            int from = timedPath.after(step);
            int cell = timedPath.cells[step];
            if (turn > last) {
                if (turn > lastDeparture(until) || until <= last || (step > 0 && !canStand(agent, from, last, turn))) {
                    break;
                }
                origin = from;
                left = agent.points();
            }
            left = agent.terrain().links(true).joins(from, cell) ? agent.pointsAfter(from, cell, left, turn) : -1;
            until = left < 0 ? -1 : freeUntil(agent, cell, turn);
            if (until == -1 || createsCycle(agent, origin, cell, turn)) {
                break;
            }
            safe = until == NEVER && agent.profile().allows(cell, true, turn) ? step + 1 : safe;
        }
        return safe;
    }

    private boolean canStand(AgentState<C> agent, int cell, int arrival, int departure) {
        for (int turn = arrival; turn < (agent.terrain().isTimed() ? departure : arrival + 1); turn++) {
            if (!agent.profile().allows(cell, true, turn)) {
                return false;
            }
        }
        return true;
    }
}
