package dev.hexpulse.pathfinding.internal.multiagent;

import dev.hexpulse.pathfinding.internal.cells.AdjacencyTable;
import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Generates configurations for {@link LacamSearch} with PIBT (Okumura, Machida, Defago and Tamura, "Priority
 * Inheritance with Backtracking for Iterative Multi-agent Path Finding", 2019). In a timestep, the unit that has been
 * off its target for longest moves first. It pushes other units out of its way, and those push others. Two units that
 * meet in a corridor back out together until one can pass. That is the swap operation of Okumura, "Improving LaCAM for
 * Scalable Eventually Optimal Multi-Agent Pathfinding", 2023.
 *
 * <p>Unlike the paper, units move one after another and only into empty cells. So they never rotate in a cycle, and any
 * sequence of steps can be scheduled over turns.
 *
 * <p>A timestep moves each unit at most once. For k units with d neighbours each, it takes O(k log k + kd log d) time,
 * plus the look-ups of costs and the walks along corridors.
 */
final class PibtGenerator<C> {
    static final int NO_UNIT = -1;

    final List<AgentState<C>> agents;
    final int[] cells;

    /** Triples of a unit, the cell that it has left and the cell that it has entered. */
    final IntList steps = new IntList();

    /** By unit: true if it must reach its target, and false if it only has to make way. */
    private final boolean[] seeksTarget;

    /** The units that are off their target, or have been in another's way. The search ignores all others. */
    final IntList involved = new IntList();

    private final boolean[] isInvolved;
    private final boolean[] isFixed;
    private final int[] occupants;
    private final int[] lastMovedIn;
    private final int[] requestedIn;
    private final int[] priorities;
    private final Random random;
    private final WorkCounter workCounter;
    private int timestep;
    private long hash;

    PibtGenerator(
            List<AgentState<C>> agents, int[] cells, boolean[] seeksTarget, Random random, WorkCounter workCounter) {
        this.agents = agents;
        this.cells = cells;
        this.seeksTarget = seeksTarget;
        this.random = random;
        this.workCounter = workCounter;
        isInvolved = new boolean[cells.length];
        isFixed = new boolean[cells.length];
        lastMovedIn = new int[cells.length];
        priorities = new int[cells.length];
        occupants = new int[agents.get(0).terrain().cells.slots()];
        requestedIn = new int[occupants.length];
        for (int unit = 0; unit < cells.length; unit++) {
            isFixed[unit] |= agents.get(unit).request().role() == AgentRequest.Role.PINNED;
            for (int place : agents.get(unit).places(cells[unit])) {
                // Units that start on the same place are not moved here.
                if (occupants[place] != 0 && occupants[place] != unit + 1) {
                    isFixed[unit] = true;
                    isFixed[occupants[place] - 1] = true;
                }
                occupants[place] = unit + 1;
            }
            if (isOffTarget(unit)) {
                involve(unit);
            }
        }
    }

    boolean isOffTarget(int unit) {
        return seeksTarget[unit]
                && !isFixed[unit]
                && cells[unit] != agents.get(unit).target();
    }

    int costFrom(int unit, int cell) {
        return seeksTarget[unit] ? agents.get(unit).costFrom(cell, workCounter) : 0;
    }

    long hash() {
        return hash;
    }

    private void involve(int unit) {
        if (!isInvolved[unit] && !isFixed[unit]) {
            isInvolved[unit] = true;
            involved.add(unit);
        }
    }

    /** Lists the cells that a unit could step to and stay on, if it were alone. */
    IntList exits(int unit, int cell) {
        AgentState<C> agent = agents.get(unit);
        AdjacencyTable links = agent.terrain().links(true);
        IntList exits = new IntList();
        for (int link = links.first(cell), end = links.end(link); link < end; link++) {
            int next = links.follow(cell, link);
            if (agent.pointsAfter(cell, next, agent.points(), 0) >= 0
                    && agent.terrain().allows(next, true)) {
                exits.add(next);
            }
        }
        workCounter.spend(2);
        return exits;
    }

    /** Returns another unit that occupies a place which this unit would need on a cell, or {@link #NO_UNIT}. */
    private int blocker(int unit, int cell) {
        for (int place : agents.get(unit).places(cell)) {
            if (occupants[place] != 0 && occupants[place] != unit + 1) {
                return occupants[place] - 1;
            }
        }
        return NO_UNIT;
    }

    /** Makes one step if no unit is in the way, and tells whether it did. */
    boolean step(int unit, int cell) {
        int other = blocker(unit, cell);
        if (other != NO_UNIT) {
            involve(other);
            return false;
        }
        steps.add(unit);
        steps.add(cells[unit]);
        steps.add(cell);
        put(unit, cell);
        return true;
    }

    private void put(int unit, int cell) {
        for (int place : agents.get(unit).places(cells[unit])) {
            occupants[place] = 0;
        }
        for (int place : agents.get(unit).places(cell)) {
            occupants[place] = unit + 1;
        }
        hash += hashOf(unit, cell) - hashOf(unit, cells[unit]);
        cells[unit] = cell;
    }

    private static long hashOf(int unit, int cell) {
        long mixed = ((long) unit << 32 | cell) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ mixed >>> 32) * 0xC13FA9A902A6328FL;
        return mixed ^ mixed >>> 29;
    }

    /** Undoes steps until {@link #steps} has this length. */
    void undo(int length) {
        for (int at = steps.size() - 3; at >= length; at -= 3) {
            put(steps.get(at), steps.get(at + 1));
        }
        steps.truncate(length);
    }

    /**
     * Lets every unit make at most one step. Unless {@code first} is {@link #NO_UNIT}, it starts by trying
     * {@code cell}.
     */
    void runTimestep(int first, int cell) {
        timestep++;
        if (first != NO_UNIT) {
            lastMovedIn[first] = timestep;
            pushAndStep(first, cell);
        }
        long[] order = new long[involved.size()];
        for (int i = 0; i < order.length; i++) {
            int unit = involved.get(i);
            priorities[unit] = isOffTarget(unit) ? priorities[unit] + 1 : 0;
            order[i] = (long) -priorities[unit] << 32 | unit;
        }
        Arrays.sort(order);
        for (long ranked : order) {
            if (isOffTarget((int) ranked) && lastMovedIn[(int) ranked] != timestep) {
                move((int) ranked, false);
            }
        }
    }

    /** Pushes other units off a cell (priority inheritance), and steps there if they have left. */
    private boolean pushAndStep(int unit, int cell) {
        for (int place : agents.get(unit).places(cell)) {
            requestedIn[place] = timestep;
        }
        for (int other = blocker(unit, cell);
                other != NO_UNIT && lastMovedIn[other] != timestep && !isFixed[other];
                other = blocker(unit, cell)) {
            involve(other);
            move(other, true);
        }
        return step(unit, cell);
    }

    private void move(int unit, boolean isPushed) {
        lastMovedIn[unit] = timestep;
        int here = cells[unit];
        IntList exits = exits(unit, here);
        long[] order = new long[exits.size()];
        for (int i = 0; i < order.length; i++) {
            int tie = random.nextInt(8) + (blocker(unit, exits.get(i)) == NO_UNIT || seeksTarget[unit] ? 0 : 8);
            order[i] = (long) costFrom(unit, exits.get(i)) << 34 | (long) tie << 30 | exits.get(i);
        }
        Arrays.sort(order);
        int follower = order.length == 0 ? NO_UNIT : swapPartner(unit, (int) order[0] & ((1 << 30) - 1));
        for (int i = 0; i < order.length; i++) {
            int cell = (int) order[follower == NO_UNIT ? i : order.length - 1 - i] & ((1 << 30) - 1);
            if (!isPushed && follower == NO_UNIT && costFrom(unit, cell) > costFrom(unit, here)) {
                return;
            }
            int place = agents.get(unit).terrain().cells.placeOf(cell);
            if ((requestedIn[place] != timestep || occupants[place] == unit + 1) && pushAndStep(unit, cell)) {
                if (i == 0
                        && follower != NO_UNIT
                        && lastMovedIn[follower] != timestep
                        && !isPushed
                        && canStep(follower, here)) {
                    lastMovedIn[follower] = timestep;
                    involve(follower);
                    step(follower, here);
                }
                return;
            }
        }
    }

    private boolean canStep(int unit, int cell) {
        IntList exits = exits(unit, cells[unit]);
        for (int i = 0; i < exits.size(); i++) {
            if (exits.get(i) == cell) {
                return !isFixed[unit];
            }
        }
        return false;
    }

    /**
     * Returns the unit that this one must lead backwards out of a corridor so that they can swap, or {@link #NO_UNIT}.
     */
    private int swapPartner(int unit, int best) {
        int here = cells[unit];
        if (!isOffTarget(unit)) {
            return NO_UNIT;
        }
        int ahead = blocker(unit, best);
        if (ahead != NO_UNIT
                && !isFixed[ahead]
                && lastMovedIn[ahead] != timestep
                && isSwapRequired(unit, ahead, here, best)) {
            return isSwapPossible(unit, best, here) ? ahead : NO_UNIT;
        }
        IntList exits = exits(unit, here);
        for (int i = 0; i < exits.size(); i++) {
            int behind = exits.get(i) == best ? NO_UNIT : blocker(unit, exits.get(i));
            if (behind != NO_UNIT
                    && isOffTarget(behind)
                    && isSwapRequired(behind, unit, here, best)
                    && isSwapPossible(unit, best, here)) {
                return behind;
            }
        }
        return NO_UNIT;
    }

    /**
     * Tells whether the pushed unit, after being pushed along the corridor, would have to come back past the pusher.
     */
    private boolean isSwapRequired(int pusher, int pushed, int from, int to) {
        int behind = from;
        int front = to;
        while (costFrom(pusher, front) < costFrom(pusher, behind)) {
            int next = onward(pusher, behind, front);
            if (next == NO_UNIT) {
                return false;
            }
            if (next == CellIndex.OUTSIDE) {
                break;
            }
            behind = front;
            front = next;
        }
        boolean goesOn = costFrom(pusher, front) < costFrom(pusher, behind);
        return seeksTarget[pushed]
                ? costFrom(pushed, behind) < costFrom(pushed, front) && (goesOn || costFrom(pusher, behind) == 0)
                : goesOn;
    }

    /** Tells whether the corridor leads to a fork, where two units can pass each other. */
    private boolean isSwapPossible(int unit, int from, int to) {
        int behind = from;
        int front = to;
        for (int length = 0; length < occupants.length && front != from; length++) {
            int next = onward(unit, behind, front);
            if (next == NO_UNIT || next == CellIndex.OUTSIDE) {
                return next == NO_UNIT;
            }
            behind = front;
            front = next;
        }
        return false;
    }

    /**
     * Returns the next cell along a corridor, {@link #NO_UNIT} at a fork, and {@link CellIndex#OUTSIDE} at a dead end.
     */
    private int onward(int unit, int behind, int cell) {
        IntList exits = exits(unit, cell);
        int onward = CellIndex.OUTSIDE;
        for (int i = 0; i < exits.size(); i++) {
            int next = exits.get(i);
            int there = next == behind ? NO_UNIT : blocker(unit, next);
            boolean isOccupiedDeadEnd = there != NO_UNIT
                    && seeksTarget[there]
                    && !isOffTarget(there)
                    && exits(unit, next).size() == 1;
            if (next != behind && !isOccupiedDeadEnd) {
                if (onward != CellIndex.OUTSIDE) {
                    return NO_UNIT;
                }
                onward = next;
            }
        }
        return onward;
    }
}
