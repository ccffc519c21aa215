package dev.hexpulse.pathfinding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** One run of A* over cell indices. */
final class RouteSearch<C> {
    private final Grid<C> grid;
    private final int[] costs;
    private final int lowest;
    private final Blockers<C> blockers;
    private final Goal<C> goal;
    private final Workspace work;

    RouteSearch(CostMap<C> map, Blockers<C> blockers, Goal<C> goal, Workspace work) {
        grid = map.grid();
        costs = map.base().array();
        lowest = map.base().lowest();
        this.blockers = blockers;
        this.goal = goal;
        this.work = work;
    }

    SearchResult<C> run(C from, boolean wantClosest) {
        int start = grid.indexOf(from);
        if (start == Grid.OUTSIDE || (goal.test() == null && goal.targets().isEmpty())) {
            return new SearchResult.Unreachable<>(null);
        }
        work.begin();
        goal.targets().forEach(target -> work.target[grid.indexOf(target)] = work.open);
        reach(start, start, 0);
        int closest = start;
        for (int cell = work.queue.take(); cell != BucketQueue.EMPTY; cell = work.queue.take()) {
            if (work.stamp[cell] != work.open) {
                continue;
            }
            work.stamp[cell]++;
            if (cell == start || blockers.canStop(cell)) {
                if (isGoal(cell)) {
                    return new SearchResult.Found<>(routeTo(cell));
                }
                closest = wantClosest && gap(cell) < gap(closest) ? cell : closest;
            }
            for (int link = 0; link < grid.links().degree(); link++) {
                int next = grid.links().follow(cell, link);
                if (costs[next] != CostMap.IMPASSABLE && blockers.canPass(next)) {
                    reach(next, cell, Math.addExact(work.cost[cell], costs[next]));
                }
            }
        }
        return new SearchResult.Unreachable<>(wantClosest && goal.test() == null ? routeTo(closest) : null);
    }

    private void reach(int cell, int parent, int cost) {
        if (work.stamp[cell] < work.open || cost < work.cost[cell]) {
            work.stamp[cell] = work.open;
            work.cost[cell] = cost;
            work.parent[cell] = parent;
            long estimate = goal.targets().size() == 1 ? (long) lowest * gap(cell) : 0;
            work.queue.add((int) Math.min(Integer.MAX_VALUE, cost + estimate), cell);
        }
    }

    private boolean isGoal(int cell) {
        Predicate<? super C> test = goal.test();
        if (test != null) {
            return test.test(grid.cellAt(cell));
        }
        return goal.range() == 0 ? work.target[cell] == work.open : gap(cell) == 0;
    }

    private int gap(int cell) {
        int gap = Integer.MAX_VALUE;
        for (C target : goal.targets()) {
            gap = Math.min(gap, Math.max(0, grid.stepsTo(cell, target) - goal.range()));
        }
        return gap;
    }

    private Route<C> routeTo(int end) {
        List<C> steps = new ArrayList<>();
        int cell = end;
        for (; work.parent[cell] != cell; cell = work.parent[cell]) {
            steps.add(grid.cellAt(cell));
        }
        Collections.reverse(steps);
        return new Route<>(grid.cellAt(cell), steps, work.cost[end]);
    }
}
