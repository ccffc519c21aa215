package dev.hexpulse.pathfinding.internal.turns;

import dev.hexpulse.pathfinding.internal.cells.AdjacencyTable;
import dev.hexpulse.pathfinding.internal.costs.CostMath;
import dev.hexpulse.pathfinding.internal.costs.MovementRules;
import dev.hexpulse.pathfinding.internal.costs.TerrainView;
import dev.hexpulse.pathfinding.internal.search.GoalHeuristic;
import dev.hexpulse.pathfinding.internal.search.GoalSpec;
import dev.hexpulse.pathfinding.internal.search.SearchLimits;
import dev.hexpulse.pathfinding.internal.search.SearchOutcome;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * Space-time A* (Silver, "Cooperative Pathfinding", 2005), for routes on which it matters when a unit is where. Unlike
 * in the paper, a turn can have several steps, so a state is a cell, a turn and the points left. A state is dropped if
 * it is dominated: another on the same cell and turn costs no more and has at least as many points. All turns after the
 * last change of a timed blocker count as one.
 *
 * <p>With V cells, T turns until that change and P points per turn, there are O(VTP) states, and each takes O(P +
 * log(VTP)) time. The search gives up after about two million states.
 */
final class SpaceTimeAStar<C> {
    private static final int MAX_STATES = 1 << 21;

    private final UnitProfile<C> profile;
    private final TerrainView<C> terrain;
    private final MovementRules<C> movement;
    private final SearchLimits limits;
    private final GoalHeuristic<C> heuristic;
    private final boolean wantsClosest;
    private final boolean fewestTurns;

    /** The points per turn. For a unit that makes one step per turn, this is 1, and every step takes 1. */
    private final int full;

    private final long horizon;
    private final PriorityQueue<SpaceTimeLabel> queue = new PriorityQueue<>();
    private final Map<Long, SpaceTimeLabel> labelsByState = new HashMap<>();

    /** A lower bound on the points that a step takes. */
    private int minSpent;

    private boolean sawFreeStep;
    private int states;
    private boolean overBudget;

    SpaceTimeAStar(UnitProfile<C> profile, GoalSpec<C> spec, boolean fewestTurns) {
        this.profile = profile;
        this.fewestTurns = fewestTurns;
        terrain = profile.terrain();
        movement = profile.movement();
        limits = profile.limits();
        heuristic = new GoalHeuristic<>(terrain, spec, limits.closestApproach());
        wantsClosest = limits.closestApproach() && spec.test() == null;
        full = movement.hasPointsPerTurn() ? movement.points() : 1;
        horizon = Math.max(0, (long) terrain.constantFromTurn() - profile.turn());
        minSpent = !movement.hasPointsPerTurn()
                ? 1
                : Math.min(terrain.minPointsPerStep(), movement.rule() == null ? full : 1);
    }

    SearchOutcome<C> run(int start) {
        SearchOutcome<C> outcome = search(start);
        if (!sawFreeStep || !fewestTurns) {
            return outcome;
        }
        // The step rule allowed a step for 0 points, so the heuristic may have overestimated the turns left.
        minSpent = 0;
        queue.clear();
        labelsByState.clear();
        states = 0;
        overBudget = false;
        return search(start);
    }

    private SearchOutcome<C> search(int start) {
        SpaceTimeLabel closest = new SpaceTimeLabel(start, 0, 0, full, 0, null);
        int closestGap = Integer.MAX_VALUE;
        add(closest);
        for (int nodes = 0; !queue.isEmpty(); ) {
            SpaceTimeLabel label = queue.remove();
            if (label.isDominated) {
                continue;
            }
            boolean canStop = label.steps == 0 || profile.allows(label.cell, true, label.turn);
            if (canStop && heuristic.isGoal(label.cell)) {
                return SearchOutcome.of(label.toPath(terrain, movement));
            }
            if (wantsClosest && canStop) {
                int gap = heuristic.gap(label.cell, closestGap);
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
        return new SearchOutcome<>(false, overBudget, wantsClosest ? closest.toPath(terrain, movement) : null, null);
    }

    private void expand(SpaceTimeLabel label, boolean canStop) {
        if (label.isTurnStart() ? mayWait(label, canStop) : canStop || !movement.hasPointsPerTurn()) {
            add(new SpaceTimeLabel(label.cell, label.cost, label.turn + 1, full, label.steps, label));
        }
        AdjacencyTable links = terrain.links(true);
        for (int link = links.first(label.cell), end = links.end(link); link < end; link++) {
            int next = links.follow(label.cell, link);
            int price = terrain.points(label.cell, next);
            int cost = terrain.costOfEntering(price, next);
            if (cost == CostMath.IMPASSABLE || !profile.allows(next, false, label.turn)) {
                continue;
            }
            int left = movement.after(
                    label.cell, next, price, movement.hasPointsPerTurn() ? label.left : movement.points());
            left = left < 0 || movement.hasPointsPerTurn() ? left : label.left - 1;
            if (left >= 0) {
                sawFreeStep |= left == label.left && minSpent > 0;
                add(new SpaceTimeLabel(next, CostMath.add(label.cost, cost), label.turn, left, label.steps + 1, label));
            }
        }
    }

    /**
     * A unit may wait on its start despite a permanent blocker there, which may be itself, but not despite a timed one.
     */
    private boolean mayWait(SpaceTimeLabel label, boolean canStop) {
        return profile.mayWait()
                && label.turn < horizon
                && canStop
                && (label.steps > 0 || !terrain.isBlockedOnTurn(label.cell, true, (long) profile.turn() + label.turn));
    }

    private void add(SpaceTimeLabel label) {
        int ahead = heuristic.minCost(label.cell);
        int estimate = CostMath.add(label.cost, ahead);
        if ((limits.closestApproach() ? label.cost : estimate) > limits.maxCost()) {
            overBudget = true;
        } else if (ahead != CostMath.IMPASSABLE && addIfNotDominated(label)) {
            long lacking = Math.max(0, (long) heuristic.minSteps(label.cell) * minSpent - label.left);
            int arrival = CostMath.add(label.turn, (lacking + full - 1) / full);
            label.rank(fewestTurns ? arrival : estimate, fewestTurns ? estimate : arrival, states++);
            queue.add(label);
        }
    }

    /** Stores a label with the others of its cell and turn. Returns false if one of them dominates it. */
    private boolean addIfNotDominated(SpaceTimeLabel label) {
        // A label at the start of a turn is kept apart from one that has moved, since it may be forbidden to end the
        // turn.
        long key = (Math.min(label.turn, horizon) << 32 | (long) label.cell << 1 | (label.isTurnStart() ? 1 : 0))
                * 0x9E3779B97F4A7C15L;
        label.nextInSameState = labelsByState.get(key);
        for (SpaceTimeLabel other = label.nextInSameState; other != null; other = other.nextInSameState) {
            if (dominates(other, label)) {
                return false;
            }
        }
        for (SpaceTimeLabel other = label.nextInSameState; other != null; other = other.nextInSameState) {
            other.isDominated |= dominates(label, other);
        }
        labelsByState.put(key, label);
        return true;
    }

    private boolean dominates(SpaceTimeLabel label, SpaceTimeLabel other) {
        boolean noWorse = label.cost <= other.cost && label.turn <= other.turn;
        boolean better = fewestTurns
                ? label.turn < other.turn && limits.maxCost() == SearchLimits.UNLIMITED
                : label.cost < other.cost;
        return label.left >= other.left && (noWorse || better);
    }
}
