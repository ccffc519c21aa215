package dev.hexpulse.pathfinding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * A* over cell, turn and points left, for when it matters when a unit is where. A state is dropped if another on the
 * same cell and turn is no dearer and has no fewer points. Once no blocker changes any more, all turns count as the
 * same one.
 */
final class TurnSearch<C> {
    private static final int MAX_STATES = 1 << 21;

    private record Entry(long first, long second, int order, Label label) {}

    private static final Comparator<Entry> BEST_FIRST = Comparator.comparingLong(Entry::first)
            .thenComparingLong(Entry::second)
            .thenComparingInt(entry -> -entry.order());

    private final Terrain<C> terrain;
    private final Options options;
    private final Goal<C> goal;
    private final boolean fewestTurns;
    /** The points of a turn. Step by step, that is one, and every step takes it. */
    private final int pace;

    private final PriorityQueue<Entry> queue = new PriorityQueue<>(1, BEST_FIRST);
    private final Map<Long, List<Label>> settled = new HashMap<>();
    private long horizon;
    private int lowest;
    private int states;
    private boolean overBudget;

    TurnSearch(Terrain<C> terrain, Options options, Goal<C> goal, boolean fewestTurns) {
        this.terrain = terrain;
        this.options = options;
        this.goal = goal;
        this.fewestTurns = fewestTurns;
        pace = options.isPaced() ? options.pointsPerTurn : 1;
    }

    /**
     * Takes the result of a search that ignored turns. Turns only ever forbid, so that result stands if it fits them.
     */
    SearchResult<C> improve(SearchResult<C> timeless) {
        Route<C> route = timeless.closestApproach().orElse(null);
        if (route == null) {
            return timeless;
        }
        if (!fewestTurns && timeless instanceof SearchResult.Found) {
            int[] turnEnds = options.isPaced()
                    ? route.greedyTurnEnds(pace, cell -> terrain.allows(terrain.grid.indexOf(cell), true))
                    : IntStream.rangeClosed(1, route.steps().size()).toArray();
            if (fits(route.steps(), turnEnds)) {
                return new SearchResult.Found<>(route.withTurnEnds(turnEnds));
            }
        }
        return search(terrain.grid.indexOf(route.start()));
    }

    private boolean fits(List<C> steps, int[] turnEnds) {
        boolean timed = terrain.isTimed();
        for (int turn = 0, step = 0; turn < turnEnds.length; turn++) {
            for (; step < turnEnds[turn]; step++) {
                boolean stops = step == steps.size() - 1 || (options.isPaced() && step == turnEnds[turn] - 1);
                if ((timed || stops) && !allows(terrain.grid.indexOf(steps.get(step)), stops, turn)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean allows(int cell, boolean stopping, int turn) {
        return terrain.allowsOnTurn(cell, stopping, (long) options.turn + turn);
    }

    private SearchResult<C> search(int start) {
        horizon = Math.max(0, (long) terrain.settledFrom() - options.turn);
        lowest = terrain.costs.base.lowest();
        boolean wantsClosest = options.closestApproach && goal.test() == null;
        Label closest = Label.start(start, pace);
        add(closest);
        for (int nodes = 0; !queue.isEmpty(); ) {
            Label label = queue.remove().label();
            if (isDominated(label)) {
                continue;
            }
            settled.computeIfAbsent(key(label), key -> new ArrayList<>(1)).add(label);
            boolean canStop = label.steps() == 0 || allows(label.cell(), true, label.turn());
            if (canStop && goal.isMetAt(terrain.grid, label.cell())) {
                return new SearchResult.Found<>(label.toRoute(terrain));
            }
            if (wantsClosest && canStop && isCloser(label, closest)) {
                closest = label;
            }
            if (nodes++ == options.maxNodes || states > MAX_STATES) {
                overBudget = true;
                break;
            }
            expand(label, canStop);
        }
        Route<C> approach = wantsClosest ? closest.toRoute(terrain) : null;
        return overBudget ? new SearchResult.GaveUp<>(approach) : new SearchResult.Unreachable<>(approach);
    }

    private boolean isCloser(Label label, Label than) {
        int difference = gap(label.cell()) - gap(than.cell());
        return difference < 0 || (difference == 0 && label.cost() < than.cost());
    }

    private int gap(int cell) {
        return Goal.gap(terrain.grid, cell, goal.targets(), goal.range());
    }

    private void expand(Label label, boolean canStop) {
        boolean mayEndTurn = label.isFresh() ? mayWait(label, canStop) : canStop || !options.isPaced();
        if (mayEndTurn) {
            add(label.nextTurn(pace));
        }
        Links links = terrain.grid.links();
        for (int link = 0; link < links.degree(); link++) {
            int next = links.follow(label.cell(), link);
            int points = terrain.costs.points(label.cell(), next);
            int cost = terrain.costOfEntering(points, next);
            int spent = options.isPaced() ? points : 1;
            if (cost != CostMap.IMPASSABLE && spent <= label.left() && allows(next, false, label.turn())) {
                add(label.step(next, cost, spent));
            }
        }
    }

    /** A unit need not mind what lies on its start for good, such as itself. But it cannot sit out what comes there. */
    private boolean mayWait(Label label, boolean canStop) {
        return options.mayWait
                && label.turn() < horizon
                && canStop
                && (label.steps() > 0 || !terrain.isBlockedForNow(label.cell(), (long) options.turn + label.turn()));
    }

    private void add(Label label) {
        boolean steers = goal.test() == null && goal.targets().size() <= RouteSearch.MAX_TARGETS_TO_STEER_BY;
        long steps = steers ? gap(label.cell()) : 0;
        DistanceField<C> guide = options.closestApproach ? null : goal.guide();
        long estimate = label.cost() + (guide == null ? steps * lowest : guide.costAt(label.cell()));
        if ((options.closestApproach ? label.cost() : estimate) > options.maxCost) {
            overBudget |= options.maxCost != Options.UNLIMITED;
        } else if (!isDominated(label)) {
            long lacking = Math.max(0, steps * (options.isPaced() ? lowest : 1) - label.left());
            long arrival = label.turn() + (lacking + pace - 1) / pace;
            queue.add(new Entry(fewestTurns ? arrival : estimate, fewestTurns ? estimate : arrival, states++, label));
        }
    }

    /** A fresh label differs from one that has moved: it may not be allowed to end the turn. */
    private long key(Label label) {
        return Math.min(label.turn(), horizon) << 32 | (long) label.cell() << 1 | (label.isFresh() ? 1 : 0);
    }

    private boolean isDominated(Label label) {
        for (Label other : settled.getOrDefault(key(label), List.of())) {
            boolean noWorse = other.cost() <= label.cost() && other.turn() <= label.turn();
            boolean better = fewestTurns
                    ? other.turn() < label.turn() && options.maxCost == Options.UNLIMITED
                    : other.cost() < label.cost();
            if (other.left() >= label.left() && (noWorse || better)) {
                return true;
            }
        }
        return false;
    }
}
