package dev.hexpulse.pathfinding.internal.multiagent;

import dev.hexpulse.pathfinding.internal.cells.AdjacencyTable;
import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import dev.hexpulse.pathfinding.internal.collect.LongIntMap;
import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.TerrainView;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Plans one unit around the reservations of the others, with SIPP (Phillips and Likhachev, "SIPP: Safe Interval Path
 * Planning for Dynamic Environments", 2011). This is A* whose states are a cell and a safe interval, which is the time
 * between two visits by other units. Only the cheapest arrival in each interval is expanded, and a wait skips to the
 * next turn on which a neighbour becomes free.
 *
 * <p>Unlike the paper, a turn can have several steps, so a state also has the points left. A point that a turn leaves
 * unspent costs as much as a spent one. The search takes O(S log S) time for S states, and the caller limits S.
 */
final class SafeIntervalSearch<C> {
    /**
     * Up to this turn, a unit with several points waits one turn at a time, since its obstacle may be several steps
     * away.
     */
    private static final int SINGLE_WAIT_TURNS = 6;

    private static final int MAX_TURN_COST = 1 << 12;
    private static final int WORK_PER_STATE = 4;

    /**
     * A unit on a cell, about to move on a turn.
     *
     * @param entered the turn on which it entered the cell
     * @param origin the cell on which it started this turn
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

    private final AgentState<C> agent;
    private final ReservationTable<C> table;
    private final WorkCounter workCounter;
    private final TerrainView<C> terrain;
    private final boolean isTimed;
    private final AdjacencyTable links;
    private final int turnCost;
    private final long timedUntil;

    /**
     * No plan that ends on the target costs less, since it has to wait until the other units have passed the target.
     */
    private final long minCost;

    private final PriorityQueue<State> queue = new PriorityQueue<>();
    private final LongIntMap cheapest = new LongIntMap();

    SafeIntervalSearch(AgentState<C> agent, ReservationTable<C> table, WorkCounter workCounter) {
        this.agent = agent;
        this.table = table;
        this.workCounter = workCounter;
        terrain = agent.terrain();
        isTimed = terrain.isTimed();
        links = terrain.links(true);
        turnCost = Math.min(agent.points(), MAX_TURN_COST);
        timedUntil = (long) agent.terrain().constantFromTurn() - agent.profile().turn();
        int freeFrom = agent.target() == CellIndex.OUTSIDE || agent.targetsWaypoint()
                ? 0
                : table.freeFrom(agent, agent.target(), false);
        minCost = freeFrom == ReservationTable.NEVER ? 0 : (freeFrom + 1L) * turnCost;
    }

    /**
     * Returns a plan to the target, or else the one that ends nearest; null if the unit can stay nowhere.
     *
     * @param maxCost the search stops when all remaining plans cost more than this
     */
    @Nullable
    TimedPath run(int maxStates, long maxCost) {
        int start = agent.request().position();
        add(
                start,
                ReservationTable.EARLIER,
                table.freeUntil(agent, start, ReservationTable.EARLIER),
                0,
                agent.points(),
                start,
                0,
                null);
        State nearest = null;
        for (int states = 0; states < maxStates && !queue.isEmpty(); states++) {
            State state = queue.remove();
            workCounter.spend(WORK_PER_STATE);
            if (state.until == ReservationTable.NEVER && canStop(state.cell, state.entered)) {
                if (agent.countsAsArrived(state.cell, workCounter)) {
                    return pathTo(state);
                }
                nearest = nearest == null || state.ahead < nearest.ahead ? state : nearest;
            }
            if (state.rank >> 20 > maxCost) {
                break;
            }
            expand(state);
        }
        return nearest == null ? null : pathTo(nearest);
    }

    private boolean canStop(int cell, int turn) {
        return turn == ReservationTable.EARLIER || (terrain.allows(cell, true) && !isBlocked(cell, true, turn));
    }

    private void expand(State state) {
        boolean isTurnStart = state.turn > state.entered;
        int opening = isTurnStart && (state.turn < timedUntil || (turnCost > 1 && state.turn < SINGLE_WAIT_TURNS))
                ? state.turn + 1
                : ReservationTable.NEVER;
        for (int link = links.first(state.cell), end = links.end(link); link < end; link++) {
            int next = links.follow(state.cell, link);
            // A step straight back within a turn gains nothing.
            boolean isBack = !isTurnStart && state.previous != null && next == state.previous.cell;
            int price = isBack ? CostMath.IMPASSABLE : terrain.points(state.cell, next);
            int step = price == CostMath.IMPASSABLE ? price : terrain.costOfEntering(price, next);
            int left = step == CostMath.IMPASSABLE
                    ? -1
                    : agent.profile().movement().after(state.cell, next, price, state.left);
            if (left < 0 || isBlocked(next, false, state.turn)) {
                continue;
            }
            int until = table.freeUntil(agent, next, state.turn);
            if (isTurnStart && until != ReservationTable.NEVER) {
                opening = Math.min(opening, table.nextOpening(agent, next, state.turn));
            }
            if (until != -1 && table.createsCycle(agent, state.origin, next, state.turn)) {
                opening = isTurnStart ? state.turn + 1 : opening;
            } else if (until != -1 && (left > 0 || terrain.minPointsPerStep() == 0)) {
                add(next, state.turn, until, state.turn, left, state.origin, CostMath.add(state.cost, step), state);
            } else if (until != -1) {
                endTurn(next, state.turn, until, CostMath.add(state.cost, step), state);
            }
        }
        if (!isTurnStart) {
            endTurn(
                    state.cell,
                    state.turn,
                    state.until,
                    CostMath.add(state.cost, Math.min(state.left, turnCost)),
                    state.previous);
        } else if (opening != ReservationTable.NEVER
                && opening <= table.lastDeparture(state.until)
                && !isBlocked(state.cell, true, state.turn)) {
            int cost = CostMath.add(state.cost, (long) (opening - state.turn) * turnCost);
            enqueue(state.cell, state.entered, state.until, opening, agent.points(), state.cell, cost, state.previous);
        }
    }

    private boolean isBlocked(int cell, boolean stopping, int turn) {
        return isTimed
                && terrain.isBlockedOnTurn(
                        cell, stopping, (long) agent.profile().turn() + turn);
    }

    private void endTurn(int cell, int turn, int until, int cost, @Nullable State previous) {
        if (until > turn && canStop(cell, turn)) {
            add(cell, turn, until, turn + 1, agent.points(), cell, cost, previous);
        }
    }

    private void add(
            int cell, int entered, int until, int turn, int left, int origin, int cost, @Nullable State previous) {
        boolean isTurnStart = turn > entered;
        // Where the unit can stop, an early arrival can wait and so replaces a later one. Elsewhere, the turn and the
        // points left are part of the state.
        boolean isSafe = until > entered && turn >= timedUntil && (isTurnStart || terrain.allows(cell, true));
        long key = (isSafe ? 2L * until : 2L * (turn * 1021L + left) + 1) * 2 + (isTurnStart ? 1 : 0);
        if ((!isTurnStart || turn <= table.lastDeparture(until)) && cheapest.putIfLower(key << 30 ^ cell, cost)) {
            enqueue(cell, entered, until, turn, left, origin, cost, previous);
        }
    }

    private void enqueue(
            int cell, int entered, int until, int turn, int left, int origin, int cost, @Nullable State previous) {
        int ahead = agent.costFrom(cell, workCounter);
        long rank = Math.max(minCost, (long) cost + ahead) << 20 | Math.min(ahead, (1 << 20) - 1);
        queue.add(new State(cell, entered, until, turn, left, origin, cost, ahead, rank, previous));
    }

    private static TimedPath pathTo(State last) {
        IntList cells = new IntList();
        IntList turns = new IntList();
        State state = last;
        for (State before = state.previous; before != null; state = before, before = state.previous) {
            cells.add(state.cell);
            turns.add(state.entered);
        }
        return new TimedPath(state.cell, cells.toArray(true), turns.toArray(true));
    }
}
