package dev.hexpulse.pathfinding.internal.crowd;

import dev.hexpulse.pathfinding.internal.cells.Cells;
import dev.hexpulse.pathfinding.internal.cells.Links;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import dev.hexpulse.pathfinding.internal.collect.LongIntMap;
import dev.hexpulse.pathfinding.internal.costs.Sums;
import dev.hexpulse.pathfinding.internal.costs.Terrain;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * A* for one unit among the plans of the others, over safe intervals: of all the ways to be on a cell between two
 * visits by others, only the cheapest goes on, and a unit waits straight to the next turn on which something opens. A
 * point that a turn leaves unspent costs as much as one that is walked.
 */
final class TimedSearch<C> {
    /** A unit with many points waits turn by turn this far ahead, since what stops it may be several steps away. */
    private static final int CAREFUL_TURNS = 6;

    private static final int DEAREST_TURN = 1 << 12;
    private static final int WORK_OF_A_STATE = 4;

    /**
     * A unit on a cell, about to move on a turn.
     *
     * @param entered the turn on which it came
     * @param origin where it started this turn
     */
    private record State(
            int cell,
            int entered,
            int until,
            int turn,
            int left,
            int origin,
            int cost,
            int ahead,
            long rank,
            @Nullable State previous)
            implements Comparable<State> {
        @Override
        public int compareTo(State other) {
            return Long.compare(rank, other.rank);
        }
    }

    private final Agent<C> agent;
    private final Timetable<C> table;
    private final Effort effort;
    private final Terrain<C> terrain;
    private final boolean isTimed;
    private final Links links;
    private final int turnCost;
    private final long timedUntil;

    /** No plan that ends on the target costs less, since others pass there until then. */
    private final long leastCost;

    private final PriorityQueue<State> queue = new PriorityQueue<>();
    private final LongIntMap cheapest = new LongIntMap();

    TimedSearch(Agent<C> agent, Timetable<C> table, Effort effort) {
        this.agent = agent;
        this.table = table;
        this.effort = effort;
        terrain = agent.terrain();
        isTimed = terrain.isTimed();
        links = terrain.links(true);
        turnCost = Math.min(agent.points(), DEAREST_TURN);
        timedUntil = (long) agent.terrain().settledFrom() - agent.mover().turn();
        int freeFrom = agent.target() == Cells.OUTSIDE || agent.isPassingThrough()
                ? 0
                : table.freeFrom(agent, agent.target(), false);
        leastCost = freeFrom == Timetable.NEVER ? 0 : (freeFrom + 1L) * turnCost;
    }

    /**
     * Returns a plan to the target, or else the one that ends nearest; null if the unit can stay nowhere.
     *
     * @param mostCost above which arriving is of no use
     */
    @Nullable
    Schedule run(int mostStates, long mostCost) {
        int start = agent.wish().position();
        add(
                start,
                Timetable.EARLIER,
                table.freeUntil(agent, start, Timetable.EARLIER),
                0,
                agent.points(),
                start,
                0,
                null);
        State nearest = null;
        for (int states = 0; states < mostStates && !queue.isEmpty(); states++) {
            State state = queue.remove();
            effort.spend(WORK_OF_A_STATE);
            if (state.until == Timetable.NEVER && canStop(state.cell, state.entered)) {
                if (agent.isContentOn(state.cell, effort)) {
                    return scheduleTo(state);
                }
                nearest = nearest == null || state.ahead < nearest.ahead ? state : nearest;
            }
            if (state.rank >> 20 > mostCost) {
                break;
            }
            expand(state);
        }
        return nearest == null ? null : scheduleTo(nearest);
    }

    private boolean canStop(int cell, int turn) {
        return turn == Timetable.EARLIER || (terrain.allows(cell, true) && !isBlocked(cell, true, turn));
    }

    private void expand(State state) {
        boolean isFresh = state.turn > state.entered;
        int opening = isFresh && (state.turn < timedUntil || (turnCost > 1 && state.turn < CAREFUL_TURNS))
                ? state.turn + 1
                : Timetable.NEVER;
        for (int link = links.first(state.cell), end = links.end(link); link < end; link++) {
            int next = links.follow(state.cell, link);
            // A step straight back within a turn gains nothing.
            boolean isBack = !isFresh && state.previous != null && next == state.previous.cell;
            int price = isBack ? Sums.IMPASSABLE : terrain.points(state.cell, next);
            int step = price == Sums.IMPASSABLE ? price : terrain.costOfEntering(price, next);
            int left = step == Sums.IMPASSABLE ? -1 : agent.mover().pace().after(state.cell, next, price, state.left);
            if (left < 0 || isBlocked(next, false, state.turn)) {
                continue;
            }
            int until = table.freeUntil(agent, next, state.turn);
            if (isFresh && until != Timetable.NEVER) {
                opening = Math.min(opening, table.nextOpening(agent, next, state.turn));
            }
            if (until != -1 && table.closesCircle(agent, state.origin, next, state.turn)) {
                opening = isFresh ? state.turn + 1 : opening;
            } else if (until != -1 && (left > 0 || terrain.leastPerStep() == 0)) {
                add(next, state.turn, until, state.turn, left, state.origin, Sums.add(state.cost, step), state);
            } else if (until != -1) {
                endTurn(next, state.turn, until, Sums.add(state.cost, step), state);
            }
        }
        if (!isFresh) {
            endTurn(
                    state.cell,
                    state.turn,
                    state.until,
                    Sums.add(state.cost, Math.min(state.left, turnCost)),
                    state.previous);
        } else if (opening != Timetable.NEVER
                && opening <= table.lastDeparture(state.until)
                && !isBlocked(state.cell, true, state.turn)) {
            int cost = Sums.add(state.cost, (long) (opening - state.turn) * turnCost);
            enqueue(state.cell, state.entered, state.until, opening, agent.points(), state.cell, cost, state.previous);
        }
    }

    private boolean isBlocked(int cell, boolean stopping, int turn) {
        return isTimed
                && terrain.isBlockedForNow(cell, stopping, (long) agent.mover().turn() + turn);
    }

    private void endTurn(int cell, int turn, int until, int cost, @Nullable State previous) {
        if (until > turn && canStop(cell, turn)) {
            add(cell, turn, until, turn + 1, agent.points(), cell, cost, previous);
        }
    }

    private void add(
            int cell, int entered, int until, int turn, int left, int origin, int cost, @Nullable State previous) {
        boolean isFresh = turn > entered;
        // Where it can stop, an earlier way can wait for any later one. Elsewhere the turn and the points matter.
        boolean isSafe = until > entered && turn >= timedUntil && (isFresh || terrain.allows(cell, true));
        long key = (isSafe ? 2L * until : 2L * (turn * 1021L + left) + 1) * 2 + (isFresh ? 1 : 0);
        if ((!isFresh || turn <= table.lastDeparture(until)) && cheapest.lower(key << 30 ^ cell, cost)) {
            enqueue(cell, entered, until, turn, left, origin, cost, previous);
        }
    }

    private void enqueue(
            int cell, int entered, int until, int turn, int left, int origin, int cost, @Nullable State previous) {
        int ahead = agent.costFrom(cell, effort);
        long rank = Math.max(leastCost, (long) cost + ahead) << 20 | Math.min(ahead, (1 << 20) - 1);
        queue.add(new State(cell, entered, until, turn, left, origin, cost, ahead, rank, previous));
    }

    private static Schedule scheduleTo(State last) {
        IntList cells = new IntList();
        IntList turns = new IntList();
        State state = last;
        for (State before = state.previous; before != null; state = before, before = state.previous) {
            cells.add(state.cell);
            turns.add(state.entered);
        }
        return new Schedule(state.cell, cells.toArray(true), turns.toArray(true));
    }
}
