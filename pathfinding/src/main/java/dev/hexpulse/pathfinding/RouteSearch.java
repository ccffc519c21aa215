package dev.hexpulse.pathfinding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A* over cell indices, for any grid, costs and goal, without regard to turns. Its grid keeps it between searches. Its
 * arrays are never cleared: each search takes fresh stamps, and a slot with an older one counts as untouched, so a
 * search costs what it visits, whatever the size of the grid.
 */
final class RouteSearch<C> {
    /** With more targets than this, working out the distance to each costs more than steering saves. */
    static final int MAX_TARGETS_TO_STEER_BY = 8;

    private final Grid<C> grid;
    private final BucketQueue queue = new BucketQueue();
    private final IntList trail = new IntList();
    private final List<C> oneTarget = new ArrayList<>();
    private final HexSprint sprint = new HexSprint();
    private int[] cost = new int[0];
    private int[] parent = new int[0];
    /** {@link #open} for a cell that is reached, one more once it is settled, anything lower for the others. */
    private int[] stamp = new int[0];
    /** {@link #open} for a cell that is a target. */
    private int[] target = new int[0];

    private int open;

    // The question at hand.
    private List<C> targets = List.of();
    private int range;
    private @Nullable Predicate<? super C> test;
    private @Nullable DistanceField<C> guide;
    private int costPerStep;
    private boolean overBudget;

    RouteSearch(Grid<C> grid) {
        this.grid = grid;
    }

    SearchResult<C> toCell(Terrain<C> terrain, Options options, C from, C to) {
        oneTarget.clear();
        oneTarget.add(to);
        targets = oneTarget;
        range = 0;
        test = null;
        guide = null;
        return run(terrain, options, grid.indexOf(from));
    }

    SearchResult<C> toGoal(Terrain<C> terrain, Options options, C from, Goal<C> goal) {
        targets = goal.targets();
        range = goal.range();
        test = goal.test();
        guide = goal.guide();
        if (guide != null) {
            guide.prepareToGuide(terrain);
        }
        return run(terrain, options, grid.indexOf(from));
    }

    private SearchResult<C> run(Terrain<C> terrain, Options options, int start) {
        if (start == Grid.OUTSIDE || (test == null && targets.isEmpty())) {
            return new SearchResult.Unreachable<>(null);
        }
        int[] costs = terrain.costs.base.array();
        if (targets.size() == 1 && range == 0 && guide == null && !options.closestApproach) {
            int goal = grid.indexOf(targets.get(0));
            if (goal != start && !canEndOn(terrain, goal)) {
                return new SearchResult.Unreachable<>(null);
            }
            if (HexSprint.suits(terrain, options)) {
                int total = sprint.run(terrain, start, goal, trail);
                return total < 0
                        ? new SearchResult.Unreachable<>(null)
                        : new SearchResult.Found<>(terrain.route(start, trail, total));
            }
        }
        begin(terrain);
        if (!options.closestApproach && guide == null && test == null && range == 0 && !markTargets(terrain, start)) {
            return new SearchResult.Unreachable<>(null);
        }
        return search(terrain, options, costs, start);
    }

    private boolean canEndOn(Terrain<C> terrain, int cell) {
        return terrain.allows(cell, true)
                && terrain.costOfEntering(terrain.costs.base.array()[cell], cell) != CostMap.IMPASSABLE;
    }

    private void begin(Terrain<C> terrain) {
        if (cost.length < grid.slots() || open > Integer.MAX_VALUE - 4) {
            int length =
                    cost.length < grid.slots() ? Math.max(grid.slots(), cost.length + cost.length / 2) : cost.length;
            cost = new int[length];
            parent = new int[length];
            stamp = new int[length];
            target = new int[length];
            open = 0;
        }
        open += 2;
        queue.clear();
        overBudget = false;
        costPerStep = test == null && targets.size() <= MAX_TARGETS_TO_STEER_BY ? terrain.costs.base.lowest() : 0;
    }

    /** Returns false if no target can be ended on, which spares searching the whole map. */
    private boolean markTargets(Terrain<C> terrain, int start) {
        boolean any = false;
        for (int i = 0; i < targets.size(); i++) {
            int cell = grid.indexOf(targets.get(i));
            target[cell] = open;
            any = any || cell == start || canEndOn(terrain, cell);
        }
        return any;
    }

    private SearchResult<C> search(Terrain<C> terrain, Options options, int[] costs, int start) {
        boolean wantsClosest = options.closestApproach && test == null;
        int closest = start;
        int closestGap = Integer.MAX_VALUE;
        int nodes = 0;
        reach(options, start, start, 0);
        for (int cell = queue.take(); cell != BucketQueue.EMPTY; cell = queue.take()) {
            if (stamp[cell] != open) {
                continue;
            }
            stamp[cell] = open + 1;
            int gap = wantsClosest ? Goal.gap(grid, cell, targets, range) : Integer.MAX_VALUE;
            boolean isGoal =
                    wantsClosest ? gap == 0 && (range > 0 || targets.contains(grid.cellAt(cell))) : isGoal(cell);
            if ((isGoal || wantsClosest) && (cell == start || terrain.allows(cell, true))) {
                if (isGoal) {
                    return new SearchResult.Found<>(routeTo(terrain, cell));
                }
                if (gap < closestGap || (gap == closestGap && cost[cell] < cost[closest])) {
                    closest = cell;
                    closestGap = gap;
                }
            }
            if (nodes++ == options.maxNodes) {
                overBudget = true;
                break;
            }
            expand(terrain, options, costs, cell);
        }
        Route<C> approach = wantsClosest ? routeTo(terrain, closest) : null;
        return overBudget ? new SearchResult.GaveUp<>(approach) : new SearchResult.Unreachable<>(approach);
    }

    private void expand(Terrain<C> terrain, Options options, int[] costs, int cell) {
        Links links = grid.links();
        int here = cost[cell];
        for (int link = 0; link < links.degree(); link++) {
            int next = links.follow(cell, link);
            int known = stamp[next] < open ? CostMap.IMPASSABLE : cost[next];
            // Everything else only adds to the cell's own cost, so most steps are ruled out before it is looked up.
            if (costs[next] != CostMap.IMPASSABLE && Sums.add(here, costs[next]) < known) {
                int points = terrain.costs.withDirection(costs[next], cell, next);
                int step = points > options.pointsPerTurn ? CostMap.IMPASSABLE : terrain.costOfEntering(points, next);
                if (step != CostMap.IMPASSABLE && Sums.add(here, step) < known) {
                    reach(options, next, cell, Sums.add(here, step));
                }
            }
        }
    }

    private void reach(Options options, int cell, int from, int total) {
        long ahead = 0;
        if (guide != null && !options.closestApproach) {
            ahead = guide.costAt(cell);
            if (ahead == CostMap.IMPASSABLE) {
                return;
            }
        } else if (costPerStep > 0) {
            ahead = (long) costPerStep * Goal.gap(grid, cell, targets, range);
        }
        int estimate = Sums.add(total, ahead);
        // A closest approach may end anywhere within the budget, not just on the way to the goal.
        if ((options.closestApproach ? total : estimate) > options.maxCost) {
            overBudget = true;
            return;
        }
        stamp[cell] = open;
        cost[cell] = total;
        parent[cell] = from;
        queue.add(estimate, cell);
    }

    private boolean isGoal(int cell) {
        if (guide != null) {
            return guide.isSource(cell);
        }
        if (test != null) {
            return test.test(grid.cellAt(cell));
        }
        return range == 0 ? target[cell] == open : Goal.gap(grid, cell, targets, range) == 0;
    }

    private Route<C> routeTo(Terrain<C> terrain, int end) {
        trail.clear();
        int cell = end;
        for (; parent[cell] != cell; cell = parent[cell]) {
            trail.add(cell);
        }
        return terrain.route(cell, trail, cost[end]);
    }
}
