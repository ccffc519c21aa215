package dev.hexpulse.pathfinding.internal.multiagent;

import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.collect.IntList;
import dev.hexpulse.pathfinding.internal.collect.LongIntMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Resolves deadlocks that prioritized planning cannot, with a variant of LaCAM (Okumura, "LaCAM: Search-Based Algorithm
 * for Quick Multi-Agent Pathfinding", 2023). It searches depth first through configurations, which are the positions of
 * all units, and generates successors lazily with {@link PibtGenerator}. It starts where the current plans end, and
 * appends its solution to them.
 *
 * <p>Unlike the paper, it has no tree of constraints. It forces the move of one unit at a time, and then tries every
 * single step before it abandons a configuration. That makes it complete, given enough work. For up to four units, it
 * first tries breadth-first search, which finds shorter solutions. If not all units can arrive, it takes the best
 * configuration that it has seen.
 *
 * <p>There are O(V^k) configurations for k units on V cells, so a work budget ends the search.
 */
final class LacamSearch<C> {
    /** The penalty for a unit that is off its target, in movement points, on top of its cost to get there. */
    private static final int OFF_TARGET_PENALTY = 4;

    private static final int WORK_FOR_BFS = 30_000;
    private static final int TINY_BOARD = 20;

    /** If not all units can arrive, they make at most this many steps in total to get nearer. */
    private static final int MAX_STEPS_OF_PARTIAL_SOLUTION = 24;

    private static final class Configuration {
        final @Nullable Configuration previous;

        /** The steps from the previous configuration. {@code first} is where they start in the generator's list. */
        final int[] steps;

        final int first;

        /**
         * With {@code exit}, the next successor to try. At -1 that is a plain PIBT timestep. Then, for each unit, each
         * exit is tried as a forced move in a timestep, and after that as a single step.
         */
        int unit = -1;

        int exit;

        Configuration(@Nullable Configuration previous, IntList all, int first) {
            this.previous = previous;
            this.first = first;
            steps = new int[all.size() - first];
            Arrays.setAll(steps, at -> all.get(first + at));
        }
    }

    private final ReservationTable<C> table;
    private final PibtGenerator<C> pibt;
    private final WorkCounter workCounter;
    private final int[] starts;
    private Configuration best;
    private long bestPenalty;
    private Configuration bestHarmless;
    private long bestHarmlessPenalty;
    private boolean isExhausted;

    LacamSearch(ReservationTable<C> table, PibtGenerator<C> pibt, WorkCounter workCounter) {
        this.table = table;
        this.pibt = pibt;
        this.workCounter = workCounter;
        starts = pibt.cells.clone();
        best = new Configuration(null, pibt.steps, 0);
        bestHarmless = best;
        bestPenalty = penalty();
        bestHarmlessPenalty = bestPenalty;
    }

    /**
     * Tells whether there are so few units that single steps are quicker than PIBT, and a small board can be searched
     * fully.
     */
    static boolean isSmall(List<?> units) {
        return units.size() <= 4;
    }

    /** Tells whether the search has visited every configuration, so that no better solution exists. */
    boolean isExhausted() {
        return isExhausted;
    }

    /** Reserves the moves to the best configuration that it finds, and returns the units whose plans got longer. */
    List<AgentState<C>> solve(long maxWork) {
        if (isSmall(pibt.agents)) {
            boolean isTiny = pibt.agents.get(0).terrain().cells.size() <= TINY_BOARD;
            searchBreadthFirst(isTiny ? maxWork : workCounter.spent() + WORK_FOR_BFS);
        }
        if (bestPenalty > 0 && !isExhausted) {
            searchDepthFirst(maxWork);
        }
        // If not all units can arrive, no unit is pushed farther from its target to help another.
        return reserve(isExhausted ? bestHarmless : best);
    }

    /** Finds the solution with the fewest steps, if the problem is small enough for the budget. */
    private void searchBreadthFirst(long maxWork) {
        LongIntMap seen = new LongIntMap();
        seen.putIfLower(pibt.hash(), 0);
        Deque<Configuration> queue = new ArrayDeque<>(List.of(new Configuration(null, pibt.steps, 0)));
        while (!queue.isEmpty() && bestPenalty > 0 && workCounter.spent() < maxWork) {
            Configuration at = queue.remove();
            for (Configuration before : chainTo(at)) {
                if (before.steps.length > 0) {
                    pibt.step(before.steps[0], before.steps[2]);
                    workCounter.spend(1);
                }
            }
            updateBest(at);
            at.unit = 0;
            for (int first = pibt.steps.size(); tryNext(at); pibt.undo(first)) {
                if (seen.putIfLower(pibt.hash(), 0)) {
                    queue.add(new Configuration(at, pibt.steps, first));
                }
            }
            pibt.undo(0);
        }
        isExhausted = queue.isEmpty() && bestPenalty > 0;
    }

    private void searchDepthFirst(long maxWork) {
        LongIntMap seen = new LongIntMap();
        seen.putIfLower(pibt.hash(), 0);
        Configuration at = new Configuration(null, pibt.steps, 0);
        while (at != null && bestPenalty > 0 && workCounter.spent() < maxWork) {
            int first = pibt.steps.size();
            if (!tryNext(at)) {
                pibt.undo(at.first);
                at = at.previous;
            } else if (seen.putIfLower(pibt.hash(), 0)) {
                at = new Configuration(at, pibt.steps, first);
                updateBest(at);
            } else {
                pibt.undo(first);
            }
        }
        isExhausted = at == null;
    }

    /** Records a configuration if it is the best so far. The generator must be in that configuration. */
    private void updateBest(Configuration at) {
        long penalty = penalty();
        if (penalty < bestPenalty) {
            best = at;
            bestPenalty = penalty;
        }
        if (penalty < bestHarmlessPenalty
                && pibt.steps.size() <= 3 * MAX_STEPS_OF_PARTIAL_SOLUTION
                && movesNoUnitFarther()) {
            bestHarmless = at;
            bestHarmlessPenalty = penalty;
        }
    }

    private boolean movesNoUnitFarther() {
        for (int i = 0; i < pibt.involved.size(); i++) {
            int unit = pibt.involved.get(i);
            if (pibt.costFrom(unit, pibt.cells[unit]) > pibt.costFrom(unit, starts[unit])) {
                return false;
            }
        }
        return true;
    }

    private long penalty() {
        long sum = 0;
        for (int i = 0; i < pibt.involved.size(); i++) {
            int unit = pibt.involved.get(i);
            sum += pibt.isOffTarget(unit) ? OFF_TARGET_PENALTY + (long) pibt.costFrom(unit, pibt.cells[unit]) : 0;
        }
        workCounter.spend(1 + pibt.involved.size() / 4);
        return sum;
    }

    private boolean tryNext(Configuration at) {
        if (at.unit < 0) {
            at.unit = 0;
            pibt.runTimestep(PibtGenerator.NO_UNIT, CellIndex.OUTSIDE);
            return true;
        }
        for (; at.unit < pibt.involved.size(); at.unit++, at.exit = 0) {
            int unit = pibt.involved.get(at.unit);
            IntList exits = pibt.exits(unit, pibt.cells[unit]);
            at.exit = isSmall(pibt.agents) ? Math.max(at.exit, exits.size()) : at.exit;
            if (at.exit < exits.size()) {
                pibt.runTimestep(unit, exits.get(at.exit++));
                return true;
            } else if (at.exit < 2 * exits.size()) {
                pibt.step(unit, exits.get(at.exit++ - exits.size()));
                return true;
            }
        }
        return false;
    }

    private static Deque<Configuration> chainTo(Configuration last) {
        Deque<Configuration> chain = new ArrayDeque<>();
        for (Configuration at = last; at != null; at = at.previous) {
            chain.addFirst(at);
        }
        return chain;
    }

    /**
     * Schedules each step as soon as the previous unit has left its cell, so that units move in parallel where they
     * can.
     */
    private List<AgentState<C>> reserve(Configuration last) {
        Map<Integer, PlanBuilder> builders = new TreeMap<>();
        Map<Integer, Integer> freeFrom = new HashMap<>();
        for (Configuration at : chainTo(last)) {
            for (int step = 0; step < at.steps.length; step += 3) {
                builders.computeIfAbsent(at.steps[step], unit -> new PlanBuilder(pibt.agents.get(unit)))
                        .append(at.steps[step + 1], at.steps[step + 2], freeFrom);
            }
        }
        List<AgentState<C>> moved = new ArrayList<>();
        for (PlanBuilder builder : builders.values()) {
            table.reserve(
                    builder.agent,
                    new TimedPath(
                            builder.agent.request().position(),
                            builder.cells.toArray(false),
                            builder.turns.toArray(false)));
            moved.add(builder.agent);
        }
        return moved;
    }

    /** Appends steps to one unit's plan. */
    private final class PlanBuilder {
        final AgentState<C> agent;
        final IntList cells = new IntList();
        final IntList turns = new IntList();
        int turn = ReservationTable.EARLIER;
        int left = -1;

        PlanBuilder(AgentState<C> agent) {
            this.agent = agent;
            TimedPath plan = Objects.requireNonNull(table.planOf(agent));
            for (int step = 0; step < plan.cells.length; step++) {
                turn = plan.turns[step];
                cells.add(plan.cells[step]);
                turns.add(turn);
            }
        }

        void append(int from, int to, Map<Integer, Integer> freeFrom) {
            int[] held = agent.places(from).clone();
            int earliest = table.freeFrom(agent, to, true);
            for (int place : agent.places(to)) {
                earliest = Math.max(earliest, freeFrom.getOrDefault(place, 0));
            }
            left = left < 0 || earliest > turn ? -1 : agent.pointsAfter(from, to, left, turn);
            if (left < 0) {
                turn = Math.max(turn + 1, earliest);
                left = agent.profile()
                        .movement()
                        .after(from, to, agent.terrain().points(from, to), agent.points());
            }
            cells.add(to);
            turns.add(turn);
            for (int place : held) {
                freeFrom.put(place, turn + 1);
            }
        }
    }
}
