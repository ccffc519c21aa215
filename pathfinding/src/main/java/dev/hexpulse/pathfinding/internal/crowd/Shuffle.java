package dev.hexpulse.pathfinding.internal.crowd;

import dev.hexpulse.pathfinding.internal.cells.Cells;
import dev.hexpulse.pathfinding.internal.cells.Links;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Units on cells, moved one step at a time into places that are empty. Any sequence of such steps can be played out
 * over turns. A round of steps follows PIBT (Okumura and others, 2019): the unit that has waited longest goes first,
 * and pushes others out of its way, which push in turn. In a corridor two units back out together until one can pass.
 */
final class Shuffle<C> {
    static final int NOBODY = -1;

    final List<Agent<C>> agents;
    final int[] cells;

    /** Triples of a unit, the cell that it has left and the cell that it has entered. */
    final IntList steps = new IntList();

    /** Whether a unit wants its target, and not just to be out of the way. */
    private final boolean[] isKeen;

    /** The units that are away from their target, or have been in the way. No other matters. */
    final IntList involved = new IntList();

    private final boolean[] isInvolved;
    private final boolean[] isFixed;
    private final int[] occupants;
    private final int[] lastRound;
    private final int[] wantedIn;
    private final int[] impatience;
    private final Random random;
    private final Effort effort;
    private int round;
    private long hash;

    Shuffle(List<Agent<C>> agents, int[] cells, boolean[] isKeen, Random random, Effort effort) {
        this.agents = agents;
        this.cells = cells;
        this.isKeen = isKeen;
        this.random = random;
        this.effort = effort;
        isInvolved = new boolean[cells.length];
        isFixed = new boolean[cells.length];
        lastRound = new int[cells.length];
        impatience = new int[cells.length];
        occupants = new int[agents.get(0).terrain().cells.slots()];
        wantedIn = new int[occupants.length];
        for (int unit = 0; unit < cells.length; unit++) {
            isFixed[unit] |= agents.get(unit).wish().role() == Wish.Role.PINNED;
            for (int place : agents.get(unit).places(cells[unit])) {
                // Units that start on top of each other are left to sort that out by themselves.
                if (occupants[place] != 0 && occupants[place] != unit + 1) {
                    isFixed[unit] = true;
                    isFixed[occupants[place] - 1] = true;
                }
                occupants[place] = unit + 1;
            }
            if (isAway(unit)) {
                involve(unit);
            }
        }
    }

    boolean isAway(int unit) {
        return isKeen[unit] && !isFixed[unit] && cells[unit] != agents.get(unit).target();
    }

    int costFrom(int unit, int cell) {
        return isKeen[unit] ? agents.get(unit).costFrom(cell, effort) : 0;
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

    /** Lists the cells that a unit could step to and stay on, were it alone. */
    IntList exits(int unit, int cell) {
        Agent<C> agent = agents.get(unit);
        Links links = agent.terrain().links(true);
        IntList exits = new IntList();
        for (int link = links.first(cell), end = links.end(link); link < end; link++) {
            int next = links.follow(cell, link);
            if (agent.pointsAfter(cell, next, agent.points(), 0) >= 0
                    && agent.terrain().allows(next, true)) {
                exits.add(next);
            }
        }
        effort.spend(2);
        return exits;
    }

    /** Returns another unit that takes up a place which this one would need on a cell. */
    private int blocker(int unit, int cell) {
        for (int place : agents.get(unit).places(cell)) {
            if (occupants[place] != 0 && occupants[place] != unit + 1) {
                return occupants[place] - 1;
            }
        }
        return NOBODY;
    }

    /** Makes one step if nobody is in the way. */
    boolean step(int unit, int cell) {
        int other = blocker(unit, cell);
        if (other != NOBODY) {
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
        hash += scramble(unit, cell) - scramble(unit, cells[unit]);
        cells[unit] = cell;
    }

    private static long scramble(int unit, int cell) {
        long mixed = ((long) unit << 32 | cell) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ mixed >>> 32) * 0xC13FA9A902A6328FL;
        return mixed ^ mixed >>> 29;
    }

    /** Takes steps back until their list has this length. */
    void undo(int length) {
        for (int at = steps.size() - 3; at >= length; at -= 3) {
            put(steps.get(at), steps.get(at + 1));
        }
        steps.truncate(length);
    }

    /** Lets every unit make a step. The first, unless it is nobody, is made to try a given one. */
    void playRound(int first, int cell) {
        round++;
        if (first != NOBODY) {
            lastRound[first] = round;
            shove(first, cell);
        }
        long[] order = new long[involved.size()];
        for (int i = 0; i < order.length; i++) {
            int unit = involved.get(i);
            impatience[unit] = isAway(unit) ? impatience[unit] + 1 : 0;
            order[i] = (long) -impatience[unit] << 32 | unit;
        }
        Arrays.sort(order);
        for (long ranked : order) {
            if (isAway((int) ranked) && lastRound[(int) ranked] != round) {
                move((int) ranked, false);
            }
        }
    }

    /** Pushes whoever is on a cell away, and steps there if that has worked. */
    private boolean shove(int unit, int cell) {
        for (int place : agents.get(unit).places(cell)) {
            wantedIn[place] = round;
        }
        for (int other = blocker(unit, cell);
                other != NOBODY && lastRound[other] != round && !isFixed[other];
                other = blocker(unit, cell)) {
            involve(other);
            move(other, true);
        }
        return step(unit, cell);
    }

    private void move(int unit, boolean isPushed) {
        lastRound[unit] = round;
        int here = cells[unit];
        IntList exits = exits(unit, here);
        long[] order = new long[exits.size()];
        for (int i = 0; i < order.length; i++) {
            int tie = random.nextInt(8) + (blocker(unit, exits.get(i)) == NOBODY || isKeen[unit] ? 0 : 8);
            order[i] = (long) costFrom(unit, exits.get(i)) << 34 | (long) tie << 30 | exits.get(i);
        }
        Arrays.sort(order);
        int follower = order.length == 0 ? NOBODY : partnerToPass(unit, (int) order[0] & ((1 << 30) - 1));
        for (int i = 0; i < order.length; i++) {
            int cell = (int) order[follower == NOBODY ? i : order.length - 1 - i] & ((1 << 30) - 1);
            if (!isPushed && follower == NOBODY && costFrom(unit, cell) > costFrom(unit, here)) {
                return;
            }
            int place = agents.get(unit).terrain().cells.placeOf(cell);
            if ((wantedIn[place] != round || occupants[place] == unit + 1) && shove(unit, cell)) {
                if (i == 0
                        && follower != NOBODY
                        && lastRound[follower] != round
                        && !isPushed
                        && canStep(follower, here)) {
                    lastRound[follower] = round;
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

    /** Returns a unit that this one must lead back out of a corridor, rather than go on into it. */
    private int partnerToPass(int unit, int best) {
        int here = cells[unit];
        if (!isAway(unit)) {
            return NOBODY;
        }
        int ahead = blocker(unit, best);
        if (ahead != NOBODY && !isFixed[ahead] && lastRound[ahead] != round && mustPass(unit, ahead, here, best)) {
            return leadsToAFork(unit, best, here) ? ahead : NOBODY;
        }
        IntList exits = exits(unit, here);
        for (int i = 0; i < exits.size(); i++) {
            int behind = exits.get(i) == best ? NOBODY : blocker(unit, exits.get(i));
            if (behind != NOBODY
                    && isAway(behind)
                    && mustPass(behind, unit, here, best)
                    && leadsToAFork(unit, best, here)) {
                return behind;
            }
        }
        return NOBODY;
    }

    /** Tells whether pushing a unit along would only end with it wanting to come back past the pusher. */
    private boolean mustPass(int pusher, int pushed, int from, int to) {
        int behind = from;
        int front = to;
        while (costFrom(pusher, front) < costFrom(pusher, behind)) {
            int next = onward(pusher, behind, front);
            if (next == NOBODY) {
                return false;
            }
            if (next == Cells.OUTSIDE) {
                break;
            }
            behind = front;
            front = next;
        }
        boolean goesOn = costFrom(pusher, front) < costFrom(pusher, behind);
        return isKeen[pushed]
                ? costFrom(pushed, behind) < costFrom(pushed, front) && (goesOn || costFrom(pusher, behind) == 0)
                : goesOn;
    }

    private boolean leadsToAFork(int unit, int from, int to) {
        int behind = from;
        int front = to;
        for (int length = 0; length < occupants.length && front != from; length++) {
            int next = onward(unit, behind, front);
            if (next == NOBODY || next == Cells.OUTSIDE) {
                return next == NOBODY;
            }
            behind = front;
            front = next;
        }
        return false;
    }

    /** Returns the one way on along a corridor; {@link #NOBODY} at a fork, and {@link Cells#OUTSIDE} at a dead end. */
    private int onward(int unit, int behind, int cell) {
        IntList exits = exits(unit, cell);
        int onward = Cells.OUTSIDE;
        for (int i = 0; i < exits.size(); i++) {
            int next = exits.get(i);
            int there = next == behind ? NOBODY : blocker(unit, next);
            boolean isTakenNook = there != NOBODY
                    && isKeen[there]
                    && !isAway(there)
                    && exits(unit, next).size() == 1;
            if (next != behind && !isTakenNook) {
                if (onward != Cells.OUTSIDE) {
                    return NOBODY;
                }
                onward = next;
            }
        }
        return onward;
    }
}
