package dev.hexpulse.pathfinding.internal.multiagent;

import dev.hexpulse.pathfinding.internal.cells.CellIndex;
import dev.hexpulse.pathfinding.internal.costs.IndexPath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Plans collision-free paths for units that can block each other. Every unit always has a plan that ends with staying
 * on a cell forever, and no two plans conflict. So a unit is still safe if no better plan is found. Each turn has these
 * phases:
 *
 * <ul>
 *   <li>Keep the plans of the last turn that are still valid.
 *   <li>Plan the other units one by one, each around the plans so far. This is prioritized planning (Erdmann and
 *       Lozano-Perez, "On Multiple Moving Objects", 1987), with {@link SafeIntervalSearch} for each unit.
 *   <li>Replan blocked units with {@link LargeNeighborhoodSearch}.
 *   <li>Resolve the remaining deadlocks with {@link LacamSearch}.
 *   <li>Replan delayed units with {@link LargeNeighborhoodSearch}.
 * </ul>
 *
 * <p>The searches of a turn share a work budget that is linear in the number of units. A unit is <i>stable</i> if its
 * goals and terrain have not changed for some turns. Stable units get longer plans and more work. A stable squad of up
 * to four units gets a larger, fixed budget for LaCAM.
 *
 * @param <C> the type of a cell
 */
public final class MultiAgentPlanner<C> {
    // Work budgets per unit and turn: the total, the part for delayed units, and the part for blocked units when none
    // is stable.
    private static final int MAX_WORK = 1_200;
    private static final int WORK_FOR_DELAYS = 25;
    private static final int WORK_WHEN_UNSTABLE = 40;

    /** A smaller squad gets the budget of this many units. */
    private static final int MIN_UNITS_FOR_BUDGET = 30;

    private static final int WORK_FOR_SMALL_LACAM = 1_500_000;
    /** Every turn checks all plans, so LaCAM does not extend them while they average more steps than this. */
    private static final int MAX_PLANNED_STEPS = 300;

    private static final int ENOUGH_STEPS = 4;
    private static final int FAILURES_UNTIL_STUCK = 4;

    private final ReservationTable<C> table;
    private final WorkCounter workCounter = new WorkCounter();
    private final Random random = new Random(1);
    private final LargeNeighborhoodSearch<C> lns;

    /** The units whose plans make way or wait for others. An unstable unit keeps its plan only if it is in this set. */
    private final Set<AgentState<C>> coordinated = new HashSet<>();

    private final Set<AgentState<C>> stuck = new HashSet<>();
    private final Map<AgentState<C>, TimedPath> soloPaths = new HashMap<>();
    private List<AgentState<C>> agents = List.of();
    private long turn;
    private long size;

    /** If {@code following} is true, a unit may enter a cell on the turn on which another leaves it. */
    public MultiAgentPlanner(boolean following) {
        table = new ReservationTable<>(following);
        lns = new LargeNeighborhoodSearch<>(table, random, workCounter);
    }

    /** Plans the next turn. The two lists are parallel: each unit's request has the same index as the unit. */
    public void plan(List<AgentState<C>> units, List<AgentRequest<C>> requests) {
        size = Math.max(MIN_UNITS_FOR_BUDGET, units.size());
        turn++;
        workCounter.startTurn();
        Map<AgentState<C>, TimedPath> old = startTurn(units, requests);
        boolean isStable = false;
        for (AgentRequest<C> request : requests) {
            isStable |= request.isStable();
        }
        Deque<AgentState<C>> unplanned = keepValidPlans(old);
        while (!unplanned.isEmpty()) {
            planAgent(unplanned.remove(), old, unplanned);
        }
        improveWithLns(true, size * (isStable ? MAX_WORK / 4 : WORK_WHEN_UNSTABLE));
        resolveDeadlocks();
        improveWithLns(false, size * WORK_FOR_DELAYS);
    }

    /** Returns the rest of each plan that its unit has followed so far, and that still leads to the right cell. */
    private Map<AgentState<C>, TimedPath> startTurn(List<AgentState<C>> units, List<AgentRequest<C>> requests) {
        Map<AgentState<C>, TimedPath> old = new HashMap<>();
        soloPaths.clear();
        for (int i = 0; i < units.size(); i++) {
            AgentState<C> agent = units.get(i);
            TimedPath plan = table.planOf(agent);
            boolean same = agent.startTurn(requests.get(i));
            if (same
                    && plan != null
                    && (agent.request().isStable() || coordinated.contains(agent))
                    && plan.after(plan.stepsBefore(1)) == agent.request().position()) {
                old.put(agent, plan.rest());
            }
            if (!same) {
                stuck.remove(agent);
            }
        }
        coordinated.retainAll(old.keySet());
        agents = new ArrayList<>(units);
        agents.sort((a, b) -> a.request().priority() != b.request().priority()
                ? Integer.compare(b.request().priority(), a.request().priority())
                : Integer.compare(costOf(a), costOf(b)));
        Set<AgentState<C>> present = new HashSet<>();
        present.addAll(units);
        stuck.retainAll(present);
        return old;
    }

    private static int costOf(AgentState<?> agent) {
        IndexPath<?> path = agent.request().path();
        return path == null ? 0 : path.cost / agent.points();
    }

    private Deque<AgentState<C>> keepValidPlans(Map<AgentState<C>, TimedPath> old) {
        table.clear();
        for (AgentState<C> agent : agents) {
            table.reserve(
                    agent,
                    agent.request().role() == AgentRequest.Role.PINNED
                            ? TimedPath.stayOn(agent.request().position())
                            : null);
        }
        List<AgentState<C>> unplanned = new ArrayList<>();
        for (AgentState<C> agent : agents) {
            TimedPath plan = old.get(agent);
            boolean isUsedUp = plan != null && plan.duration() < 2 && agent.targetsWaypoint();
            if (plan != null && !isUsedUp && table.safeSteps(agent, plan) == plan.cells.length) {
                table.reserve(agent, plan);
            } else {
                soloPaths.put(agent, agent.lookAhead());
                unplanned.add(agent);
            }
        }
        // A unit that wants to stay does so, unless a kept plan needs its cell.
        Deque<AgentState<C>> moving = new ArrayDeque<>();
        for (AgentState<C> agent : unplanned) {
            TimedPath stay = TimedPath.stayOn(agent.request().position());
            if (agent.hasNoStepsLeft()
                    && (agent.request().role() == AgentRequest.Role.PINNED || table.safeSteps(agent, stay) == 0)) {
                table.reserve(agent, stay);
            } else {
                moving.add(agent);
            }
        }
        return moving;
    }

    private TimedPath soloPathOf(AgentState<C> agent) {
        return soloPaths.computeIfAbsent(agent, absent -> {
            IndexPath<C> path = agent.request().path();
            int steps = 0;
            while (path != null && steps < path.steps.length && path.after(steps) != agent.target()) {
                steps++;
            }
            return path == null ? TimedPath.stayOn(agent.request().position()) : TimedPath.along(path, steps);
        });
    }

    /** Gives a unit a plan. If it can go nowhere, it stays, and the units that planned to pass its cell must replan. */
    private void planAgent(AgentState<C> agent, Map<AgentState<C>, TimedPath> old, Deque<AgentState<C>> unplanned) {
        TimedPath wanted = soloPathOf(agent);
        int safe = table.safeSteps(agent, wanted);
        TimedPath plan = safe < 0 ? null : wanted.first(safe);
        // A queued unit only needs to get next to the cell that it waits for.
        if (safe < Math.max(0, wanted.cells.length - (agent.mustReachTarget() ? 0 : 1))) {
            if (!agent.request().isStable() && plan != null && safe >= Math.max(ENOUGH_STEPS, wanted.stepsBefore(1))) {
                // That is far enough, since an unstable unit replans on the next turn.
                agent.setTarget(plan.end(), safe);
                soloPaths.put(agent, plan);
            } else if (workCounter.spent() < size * MAX_WORK || plan == null) {
                int states = workCounter.spent() < size * MAX_WORK ? agent.maxStates() : 30;
                plan = better(
                        agent, new SafeIntervalSearch<>(agent, table, workCounter).run(states, Long.MAX_VALUE), plan);
                coordinated.add(agent);
            }
            TimedPath earlier = old.remove(agent);
            int kept = earlier == null ? -1 : table.safeSteps(agent, earlier);
            plan = earlier == null || kept < 0 ? plan : better(agent, plan, earlier.first(kept));
        }
        if (plan == null || (safe < wanted.cells.length && endsFartherFromTarget(agent, plan))) {
            plan = TimedPath.stayOn(agent.request().position());
            Set<AgentState<C>> evicted = new LinkedHashSet<>();
            table.addOthers(agent, plan.start, 0, ReservationTable.NEVER, evicted);
            for (AgentState<C> other : evicted) {
                TimedPath theirs = table.planOf(other);
                if (theirs != null && theirs.cells.length > 0) {
                    old.put(other, theirs);
                    table.reserve(other, null);
                    unplanned.add(other);
                }
            }
        }
        table.reserve(agent, plan);
        if (!agent.request().isStable() && agent.targetsWaypoint() && agent.countsAsArrived(plan.end(), workCounter)) {
            agent.setTarget(plan.end(), plan.cells.length);
        }
    }

    /** Detects a plan that leaves a unit farther from its goal, only because other units were planned before it. */
    private boolean endsFartherFromTarget(AgentState<C> agent, TimedPath plan) {
        return agent.mustReachTarget()
                && agent.request().isStable()
                && agent.costFrom(plan.end(), workCounter) > agent.costFrom(plan.start, workCounter);
    }

    private @Nullable TimedPath better(AgentState<C> agent, @Nullable TimedPath plan, @Nullable TimedPath other) {
        return plan == null || (other != null && lns.loss(agent, other) < lns.loss(agent, plan)) ? other : plan;
    }

    private TimedPath planOf(AgentState<C> agent) {
        return Objects.requireNonNull(table.planOf(agent));
    }

    private boolean missesTarget(AgentState<C> agent) {
        return agent.mustReachTarget() && !agent.countsAsArrived(planOf(agent).end(), workCounter);
    }

    /**
     * Runs large neighbourhood search for the blocked units or, unless {@code onlyBlocked}, for the delayed ones too.
     */
    private void improveWithLns(boolean onlyBlocked, long work) {
        long maxWork = Math.min(workCounter.spent() + work, size * MAX_WORK);
        List<AgentState<C>> leaders = new ArrayList<>(agents);
        while (!leaders.isEmpty() && workCounter.spent() < maxWork) {
            AgentState<C> agent = leaders.remove(random.nextInt(leaders.size()));
            boolean isStable = agent.request().isStable();
            boolean queues = !agent.mustReachTarget() && !agent.hasNoStepsLeft() && planOf(agent).cells.length == 0;
            if (!agent.lnsBackoff.isDue(turn)
                    || !(onlyBlocked
                            ? isBlocked(agent)
                            : isStable && (queues || isDelayed(agent) || missesTarget(agent)))) {
                continue;
            }
            List<AgentState<C>> changed = lns.improve(agent, queues ? planOf(agent) : soloPathOf(agent));
            coordinated.addAll(changed);
            if (changed.isEmpty()) {
                agent.lnsBackoff.fail(turn, isStable && !onlyBlocked && !queues ? 6 : 0);
            } else {
                agent.lnsBackoff.reset();
            }
            if (isStable && !onlyBlocked) {
                leaders.add(agent);
            }
        }
    }

    /** An unstable unit is blocked only by a near obstacle, since a far one may be gone when the unit gets there. */
    private boolean isBlocked(AgentState<C> agent) {
        return (agent.request().isStable() || planOf(agent).cells.length < ENOUGH_STEPS) && missesTarget(agent);
    }

    private boolean isDelayed(AgentState<C> agent) {
        return planOf(agent).duration()
                > (agent.hasNoStepsLeft() ? 0 : soloPathOf(agent).duration());
    }

    private void resolveDeadlocks() {
        List<AgentState<C>> deadlocked = new ArrayList<>();
        boolean isDue = false;
        boolean isStable = true;
        long steps = 0;
        for (AgentState<C> agent : agents) {
            steps += planOf(agent).cells.length;
            if (!isBlocked(agent)) {
                agent.lacamBackoff.reset();
                stuck.remove(agent);
            } else if ((agent.request().isStable() || agent.stalledTurns() > 1)
                    && !agent.terrain().isTimed()) {
                deadlocked.add(agent);
                isDue |= agent.lacamBackoff.isDue(turn);
                isStable &= agent.request().isStable();
            }
        }
        if (!isDue || workCounter.spent() > size * MAX_WORK / 2 || steps > size * MAX_PLANNED_STEPS) {
            return;
        }
        int[] cells = new int[agents.size()];
        boolean[] seeksTarget = new boolean[cells.length];
        BitSet targets = new BitSet();
        for (int unit = 0; unit < 2 * cells.length; unit++) {
            // Only one unit can have each target. Units whose route ends there choose before those that use it as a
            // waypoint.
            AgentState<C> agent = agents.get(unit % cells.length);
            cells[unit % cells.length] = planOf(agent).end();
            if (agent.mustReachTarget()
                    && agent.targetsWaypoint() == unit >= cells.length
                    && !targets.get(agent.target())
                    && (deadlocked.contains(agent)
                            || (!agent.targetsWaypoint() && planOf(agent).end() == agent.target()))) {
                targets.set(agent.target());
                seeksTarget[unit % cells.length] = true;
            }
        }
        LacamSearch<C> lacam = new LacamSearch<>(
                table, new PibtGenerator<>(agents, cells, seeksTarget, random, workCounter), workCounter);
        List<AgentState<C>> moved = lacam.solve(
                isStable && LacamSearch.isSmall(agents)
                        ? WORK_FOR_SMALL_LACAM
                        : isStable ? size * MAX_WORK : workCounter.spent() + size * WORK_WHEN_UNSTABLE * 2);
        coordinated.addAll(moved);
        moved.forEach(agent -> agent.lnsBackoff.reset());
        for (AgentState<C> agent : deadlocked) {
            if (missesTarget(agent)) {
                agent.lacamBackoff.fail(turn, moved.isEmpty() ? 0 : Integer.MAX_VALUE);
                if (lacam.isExhausted() || (moved.isEmpty() && agent.lacamBackoff.failures() >= FAILURES_UNTIL_STUCK)) {
                    stuck.add(agent);
                }
            }
        }
    }

    /** Returns the cells that a unit enters on this turn. */
    public int[] path(AgentState<C> agent) {
        TimedPath plan = planOf(agent);
        return Arrays.copyOf(plan.cells, plan.stepsBefore(1));
    }

    /** Tells whether a unit has no further step planned, and no way past the others has been found for it. */
    public boolean isStuck(AgentState<C> agent) {
        return planOf(agent).cells.length == 0
                && (stuck.contains(agent) || agent.request().role() == AgentRequest.Role.BLOCKED_BY_PINNED);
    }

    /** Tells whether a unit's steps on this turn take it off its route, and no nearer to the route's end. */
    public boolean yields(AgentState<C> agent) {
        TimedPath plan = planOf(agent);
        int reached = plan.after(plan.stepsBefore(1));
        IndexPath<C> path = agent.request().path();
        if (path == null || path.steps.length == 0) {
            return true;
        }
        for (int step : path.steps) {
            if (step == reached) {
                return false;
            }
        }
        CellIndex<C> cells = agent.terrain().cells;
        return cells.stepsTo(reached, cells.cellAt(path.end())) >= cells.stepsTo(plan.start, cells.cellAt(path.end()));
    }

    /** Lists the units that must have moved before this one does. */
    public List<AgentState<C>> leadersOf(AgentState<C> agent) {
        List<AgentState<C>> leaders = new ArrayList<>();
        for (int cell : table.overlap == 0 ? new int[0] : path(agent)) {
            leaders.addAll(table.leaders(agent, cell, 0));
        }
        return leaders;
    }
}
