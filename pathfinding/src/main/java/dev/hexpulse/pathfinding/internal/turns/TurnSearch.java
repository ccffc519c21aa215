package dev.hexpulse.pathfinding.internal.turns;

import dev.hexpulse.pathfinding.internal.cells.Links;
import dev.hexpulse.pathfinding.internal.costs.Pace;
import dev.hexpulse.pathfinding.internal.costs.Sums;
import dev.hexpulse.pathfinding.internal.costs.Terrain;
import dev.hexpulse.pathfinding.internal.search.Aim;
import dev.hexpulse.pathfinding.internal.search.Bearing;
import dev.hexpulse.pathfinding.internal.search.Finding;
import dev.hexpulse.pathfinding.internal.search.Limits;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * A* over cell, turn and points left, for when it matters when a unit is where. A state is dropped if another on the
 * same cell and turn is no dearer and has no fewer points. Once no blocker changes any more, all turns count as the
 * same one.
 */
final class TurnSearch<C> {
    private static final int MAX_STATES = 1 << 21;

    private final Mover<C> mover;
    private final Terrain<C> terrain;
    private final Pace<C> pace;
    private final Limits limits;
    private final Bearing<C> bearing;
    private final boolean wantsClosest;
    private final boolean fewestTurns;

    /** The points of a turn. Step by step, that is one, and every step takes it. */
    private final int full;

    private final long horizon;
    private final PriorityQueue<Label> queue = new PriorityQueue<>();
    private final Map<Long, Label> rivals = new HashMap<>();

    /** The points that any step takes at least. */
    private int leastSpent;

    private boolean sawFreeStep;
    private int states;
    private boolean overBudget;

    TurnSearch(Mover<C> mover, Aim<C> aim, boolean fewestTurns) {
        this.mover = mover;
        this.fewestTurns = fewestTurns;
        terrain = mover.terrain();
        pace = mover.pace();
        limits = mover.limits();
        bearing = new Bearing<>(terrain, aim, limits.closestApproach());
        wantsClosest = limits.closestApproach() && aim.test() == null;
        full = pace.isPaced() ? pace.points() : 1;
        horizon = Math.max(0, (long) terrain.settledFrom() - mover.turn());
        leastSpent = !pace.isPaced() ? 1 : Math.min(terrain.leastPerStep(), pace.rule() == null ? full : 1);
    }

    Finding<C> run(int start) {
        Finding<C> finding = search(start);
        if (!sawFreeStep || !fewestTurns) {
            return finding;
        }
        // The rule has given a step away, so the turns that are left may have been overestimated.
        leastSpent = 0;
        queue.clear();
        rivals.clear();
        states = 0;
        overBudget = false;
        return search(start);
    }

    private Finding<C> search(int start) {
        Label closest = new Label(start, 0, 0, full, 0, null);
        int closestGap = Integer.MAX_VALUE;
        add(closest);
        for (int nodes = 0; !queue.isEmpty(); ) {
            Label label = queue.remove();
            if (label.isBeaten) {
                continue;
            }
            boolean canStop = label.steps == 0 || mover.allows(label.cell, true, label.turn);
            if (canStop && bearing.isMetAt(label.cell)) {
                return Finding.of(label.toWay(terrain, pace));
            }
            if (wantsClosest && canStop) {
                int gap = bearing.gap(label.cell, closestGap);
                if (gap < closestGap || (gap == closestGap && label.cost < closest.cost)) {
                    closest = label;
                    closestGap = gap;
                }
            }
            if (nodes++ == limits.maxNodes() || states > MAX_STATES) {
                overBudget = true;
                break;
            }
            expand(label, canStop);
        }
        return new Finding<>(false, overBudget, wantsClosest ? closest.toWay(terrain, pace) : null, null);
    }

    private void expand(Label label, boolean canStop) {
        if (label.isFresh() ? mayWait(label, canStop) : canStop || !pace.isPaced()) {
            add(new Label(label.cell, label.cost, label.turn + 1, full, label.steps, label));
        }
        Links links = terrain.links(true);
        for (int link = links.first(label.cell), end = links.end(link); link < end; link++) {
            int next = links.follow(label.cell, link);
            int price = terrain.points(label.cell, next);
            int cost = terrain.costOfEntering(price, next);
            if (cost == Sums.IMPASSABLE || !mover.allows(next, false, label.turn)) {
                continue;
            }
            int left = pace.after(label.cell, next, price, pace.isPaced() ? label.left : pace.points());
            left = left < 0 || pace.isPaced() ? left : label.left - 1;
            if (left >= 0) {
                sawFreeStep |= left == label.left && leastSpent > 0;
                add(new Label(next, Sums.add(label.cost, cost), label.turn, left, label.steps + 1, label));
            }
        }
    }

    /** A unit need not mind what lies on its start for good, such as itself. But it cannot sit out what comes there. */
    private boolean mayWait(Label label, boolean canStop) {
        return mover.mayWait()
                && label.turn < horizon
                && canStop
                && (label.steps > 0 || !terrain.isBlockedForNow(label.cell, true, (long) mover.turn() + label.turn));
    }

    private void add(Label label) {
        int ahead = bearing.leastCost(label.cell);
        int estimate = Sums.add(label.cost, ahead);
        if ((limits.closestApproach() ? label.cost : estimate) > limits.maxCost()) {
            overBudget = true;
        } else if (ahead != Sums.IMPASSABLE && holdsItsOwn(label)) {
            long lacking = Math.max(0, (long) bearing.leastSteps(label.cell) * leastSpent - label.left);
            int arrival = Sums.add(label.turn, (lacking + full - 1) / full);
            label.rank(fewestTurns ? arrival : estimate, fewestTurns ? estimate : arrival, states++);
            queue.add(label);
        }
    }

    /** Files a label among its rivals, unless one beats it. */
    private boolean holdsItsOwn(Label label) {
        // A fresh label differs from one that has moved: it may not be allowed to end the turn.
        long key = (Math.min(label.turn, horizon) << 32 | (long) label.cell << 1 | (label.isFresh() ? 1 : 0))
                * 0x9E3779B97F4A7C15L;
        label.rival = rivals.get(key);
        for (Label other = label.rival; other != null; other = other.rival) {
            if (beats(other, label)) {
                return false;
            }
        }
        for (Label other = label.rival; other != null; other = other.rival) {
            other.isBeaten |= beats(label, other);
        }
        rivals.put(key, label);
        return true;
    }

    private boolean beats(Label label, Label other) {
        boolean noWorse = label.cost <= other.cost && label.turn <= other.turn;
        boolean better =
                fewestTurns ? label.turn < other.turn && limits.maxCost() == Limits.UNLIMITED : label.cost < other.cost;
        return label.left >= other.left && (noWorse || better);
    }
}
