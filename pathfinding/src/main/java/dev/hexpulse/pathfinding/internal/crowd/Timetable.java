package dev.hexpulse.pathfinding.internal.crowd;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Who is where on which turn. A unit <i>holds</i> a place from the turn on which it stops there to the turn on which it
 * leaves, and nobody else may touch it then. That makes a turn hold in any order. Units that only pass may share a
 * place. Where units may follow each other, a hold ends a turn earlier, and no circle of units may wait for each other.
 */
final class Timetable<C> {
    static final int NEVER = Integer.MAX_VALUE;

    /** The turn on which a unit came to where it stands now. */
    static final int EARLIER = -1;

    private static final class Claim<C> {
        final Agent<C> agent;
        final int place;
        final int from;
        final int to;
        final boolean holds;

        @Nullable
        Claim<C> previous;

        @Nullable
        Claim<C> next;

        Claim(Agent<C> agent, int place, int from, int to, boolean holds) {
            this.agent = agent;
            this.place = place;
            this.from = from;
            this.to = to;
            this.holds = holds;
        }
    }

    private record Booking<C>(@Nullable Schedule schedule, List<Claim<C>> claims) {}

    /** It is 1 if a unit may enter a place on the turn on which another leaves it, and otherwise 0. */
    final int overlap;

    private final List<@Nullable Claim<C>> byPlace = new ArrayList<>();
    private final Map<Agent<C>, Booking<C>> bookings = new HashMap<>();

    Timetable(boolean following) {
        overlap = following ? 1 : 0;
    }

    private @Nullable Claim<C> first(int place) {
        return place < byPlace.size() ? byPlace.get(place) : null;
    }

    void clear() {
        for (Booking<C> booking : bookings.values()) {
            for (Claim<C> claim : booking.claims()) {
                byPlace.set(claim.place, null);
            }
        }
        bookings.clear();
    }

    /** Returns null for a unit that has no plan yet. */
    @Nullable
    Schedule planOf(Agent<C> agent) {
        Booking<C> booking = bookings.get(agent);
        return booking == null ? null : booking.schedule();
    }

    /** Replaces a unit's plan. Without one it keeps just its place for this turn, as if it were about to leave. */
    void book(Agent<C> agent, @Nullable Schedule schedule) {
        Booking<C> booking = new Booking<>(schedule, new ArrayList<>());
        Booking<C> old = bookings.put(agent, booking);
        for (int i = 0; old != null && i < old.claims().size(); i++) {
            unlink(old.claims().get(i));
        }
        claim(agent, agent.wish().position(), EARLIER, schedule == null ? 0 : schedule.departure(0), booking);
        for (int step = 0; schedule != null && step < schedule.cells.length; step++) {
            claim(agent, schedule.cells[step], schedule.turns[step], schedule.departure(step + 1), booking);
        }
    }

    private void claim(Agent<C> agent, int cell, int arrival, int departure, Booking<C> booking) {
        boolean holds = departure > arrival;
        for (int place : agent.places(cell)) {
            Claim<C> claim = new Claim<>(
                    agent, place, arrival, holds && departure != NEVER ? departure - overlap : departure, holds);
            if (place >= byPlace.size()) {
                byPlace.addAll(Collections.nCopies(place + 1 - byPlace.size(), null));
            }
            claim.next = byPlace.set(place, claim);
            if (claim.next != null) {
                claim.next.previous = claim;
            }
            booking.claims().add(claim);
        }
    }

    private void unlink(Claim<C> claim) {
        if (claim.previous == null) {
            byPlace.set(claim.place, claim.next);
        } else {
            claim.previous.next = claim.next;
        }
        if (claim.next != null) {
            claim.next.previous = claim.previous;
        }
    }

    /**
     * For a unit that comes to a cell on a turn, returns the first turn from then on when another touches it, or -1 if
     * another holds it already. One that has come {@link #EARLIER} need not mind others that start there too.
     */
    int freeUntil(Agent<C> agent, int cell, int turn) {
        int until = NEVER;
        for (int place : agent.places(cell)) {
            for (Claim<C> claim = first(place); claim != null; claim = claim.next) {
                if (claim.to >= turn && !claim.agent.equals(agent) && (turn != EARLIER || claim.from != EARLIER)) {
                    boolean keepsApart = turn == 0
                            && (agent.wish().isApart() || claim.agent.wish().isApart());
                    if ((claim.holds || keepsApart) && claim.from <= turn) {
                        return -1;
                    }
                    until = Math.min(until, claim.from);
                }
            }
        }
        return until;
    }

    /** Returns the last turn on which a unit may leave a cell that is free until another turn. */
    int lastDeparture(int freeUntil) {
        return freeUntil == NEVER ? NEVER : freeUntil - 1 + overlap;
    }

    /** Returns the next turn after this one on which a claim of another on a cell has just ended, or {@link #NEVER}. */
    int nextOpening(Agent<C> agent, int cell, int turn) {
        int opening = NEVER;
        for (int place : agent.places(cell)) {
            for (Claim<C> claim = first(place); claim != null; claim = claim.next) {
                if (claim.to >= turn && claim.to != NEVER && !claim.agent.equals(agent)) {
                    opening = Math.min(opening, claim.to + 1);
                }
            }
        }
        return opening;
    }

    /** Returns the turn from which no other touches a cell again, leaving out one that stays there if asked to. */
    int freeFrom(Agent<C> agent, int cell, boolean ignoreLast) {
        int from = 0;
        for (int place : agent.places(cell)) {
            for (Claim<C> claim = first(place); claim != null; claim = claim.next) {
                if (!claim.agent.equals(agent) && !(ignoreLast && claim.to == NEVER)) {
                    from = Math.max(from, claim.to == NEVER ? NEVER : claim.to + 1 + (ignoreLast ? overlap : 0));
                }
            }
        }
        return from;
    }

    /** Adds the other units that touch a cell from one turn to another. */
    void addOthers(Agent<C> agent, int cell, int from, int to, Collection<Agent<C>> others) {
        for (int place : agent.places(cell)) {
            for (Claim<C> claim = first(place); claim != null; claim = claim.next) {
                if (claim.to >= from && claim.from <= to && !claim.agent.equals(agent)) {
                    others.add(claim.agent);
                }
            }
        }
    }

    /** Lists the other units that leave a cell on a turn, and so must move before a unit that enters it then. */
    List<Agent<C>> leaders(Agent<C> agent, int cell, int turn) {
        List<Agent<C>> leaders = new ArrayList<>();
        for (int place : agent.places(cell)) {
            for (Claim<C> claim = first(place); claim != null; claim = claim.next) {
                if (claim.holds && claim.to == turn - overlap && !claim.agent.equals(agent)) {
                    leaders.add(claim.agent);
                }
            }
        }
        return leaders;
    }

    /** Tells whether entering a cell means following units that in turn wait for this one to leave its origin. */
    boolean closesCircle(Agent<C> agent, int origin, int cell, int turn) {
        if (overlap == 0) {
            return false;
        }
        List<Agent<C>> ahead = leaders(agent, cell, turn);
        for (int next = 0; next < ahead.size(); next++) {
            Agent<C> leader = ahead.get(next);
            Schedule plan = planOf(leader);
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
                for (Agent<C> further : leaders(leader, plan.cells[step], turn)) {
                    if (!further.equals(agent) && !ahead.contains(further)) {
                        ahead.add(further);
                    }
                }
            }
        }
        return false;
    }

    /**
     * Returns the most steps of a schedule that the ground and the others allow, and after which the unit can stay for
     * good; -1 if it cannot even stay where it is.
     */
    int safeSteps(Agent<C> agent, Schedule schedule) {
        int until = freeUntil(agent, schedule.start, EARLIER);
        int safe = until == NEVER ? 0 : -1;
        int origin = schedule.start;
        int left = 0;
        for (int step = 0, last = EARLIER; step < schedule.cells.length; last = schedule.turns[step++]) {
            int turn = schedule.turns[step];
            int from = schedule.after(step);
            int cell = schedule.cells[step];
            if (turn > last) {
                if (turn > lastDeparture(until) || until <= last || (step > 0 && !canStand(agent, from, last, turn))) {
                    break;
                }
                origin = from;
                left = agent.points();
            }
            left = agent.terrain().links(true).joins(from, cell) ? agent.pointsAfter(from, cell, left, turn) : -1;
            until = left < 0 ? -1 : freeUntil(agent, cell, turn);
            if (until == -1 || closesCircle(agent, origin, cell, turn)) {
                break;
            }
            safe = until == NEVER && agent.mover().allows(cell, true, turn) ? step + 1 : safe;
        }
        return safe;
    }

    private boolean canStand(Agent<C> agent, int cell, int arrival, int departure) {
        for (int turn = arrival; turn < (agent.terrain().isTimed() ? departure : arrival + 1); turn++) {
            if (!agent.mover().allows(cell, true, turn)) {
                return false;
            }
        }
        return true;
    }
}
