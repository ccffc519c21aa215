package dev.hexpulse.pathfinding.internal.crowd;

import dev.hexpulse.pathfinding.internal.cells.Cells;
import dev.hexpulse.pathfinding.internal.costs.Way;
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
 * Plans the units that can block each other. Each always has a plan that ends with staying for good, and no two plans
 * conflict, so a unit for which nothing better is found is still safe. A turn keeps the plans that hold, plans the
 * other units one by one, lets those that are held up negotiate, and unties the knots that are left.
 *
 * @param <C> the type of a cell
 */
public final class Crowd<C> {
    // Work for each unit: the most on any turn, and its shares for delays and for jams in a changing world.
    private static final int MOST_WORK = 1_200;
    private static final int WORK_FOR_DELAYS = 25;
    private static final int WORK_IN_A_HURRY = 40;

    /** A small squad has as much as so many units. */
    private static final int FEWEST_UNITS = 30;

    private static final int WORK_FOR_A_SMALL_KNOT = 1_500_000;
    /** Every turn checks all plans, so a knot waits while they have more steps than this for each unit. */
    private static final int MOST_STEPS = 300;

    private static final int ENOUGH_STEPS = 4;
    private static final int FAILURES_UNTIL_STUCK = 4;

    private final Timetable<C> table;
    private final Effort effort = new Effort();
    private final Random random = new Random(1);
    private final Negotiation<C> negotiation;

    /** The units whose plans make way, or wait, for others. In a changing world only those are worth keeping. */
    private final Set<Agent<C>> entangled = new HashSet<>();

    private final Set<Agent<C>> stuck = new HashSet<>();
    private final Map<Agent<C>, Schedule> alone = new HashMap<>();
    private List<Agent<C>> agents = List.of();
    private long turn;
    private long size;

    /** Takes whether a unit may enter a cell on the turn on which another leaves it. */
    public Crowd(boolean following) {
        table = new Timetable<>(following);
        negotiation = new Negotiation<>(table, random, effort);
    }

    /** Plans the next turn for these units, each with the wish at the same place. */
    public void plan(List<Agent<C>> units, List<Wish<C>> wishes) {
        size = Math.max(FEWEST_UNITS, units.size());
        turn++;
        effort.startTurn();
        Map<Agent<C>, Schedule> old = renew(units, wishes);
        boolean isCalm = false;
        for (Wish<C> wish : wishes) {
            isCalm |= wish.isUndisturbed();
        }
        Deque<Agent<C>> unplanned = keepWhatHolds(old);
        while (!unplanned.isEmpty()) {
            settle(unplanned.remove(), old, unplanned);
        }
        negotiate(true, size * (isCalm ? MOST_WORK / 4 : WORK_IN_A_HURRY));
        untie();
        negotiate(false, size * WORK_FOR_DELAYS);
    }

    /** Returns what is left of the plans that units have followed, and still want. */
    private Map<Agent<C>, Schedule> renew(List<Agent<C>> units, List<Wish<C>> wishes) {
        Map<Agent<C>, Schedule> old = new HashMap<>();
        alone.clear();
        for (int i = 0; i < units.size(); i++) {
            Agent<C> agent = units.get(i);
            Schedule plan = table.planOf(agent);
            boolean same = agent.renew(wishes.get(i));
            if (same
                    && plan != null
                    && (agent.wish().isUndisturbed() || entangled.contains(agent))
                    && plan.after(plan.stepsBefore(1)) == agent.wish().position()) {
                old.put(agent, plan.rest());
            }
            if (!same) {
                stuck.remove(agent);
            }
        }
        entangled.retainAll(old.keySet());
        agents = new ArrayList<>(units);
        agents.sort((a, b) -> a.wish().priority() != b.wish().priority()
                ? Integer.compare(b.wish().priority(), a.wish().priority())
                : Integer.compare(costOf(a), costOf(b)));
        Set<Agent<C>> present = new HashSet<>();
        present.addAll(units);
        stuck.retainAll(present);
        return old;
    }

    private static int costOf(Agent<?> agent) {
        Way<?> way = agent.wish().way();
        return way == null ? 0 : way.cost / agent.points();
    }

    private Deque<Agent<C>> keepWhatHolds(Map<Agent<C>, Schedule> old) {
        table.clear();
        for (Agent<C> agent : agents) {
            table.book(
                    agent,
                    agent.wish().role() == Wish.Role.PINNED
                            ? Schedule.stayOn(agent.wish().position())
                            : null);
        }
        List<Agent<C>> unplanned = new ArrayList<>();
        for (Agent<C> agent : agents) {
            Schedule plan = old.get(agent);
            boolean isUsedUp = plan != null && plan.duration() < 2 && agent.isPassingThrough();
            if (plan != null && !isUsedUp && table.safeSteps(agent, plan) == plan.cells.length) {
                table.book(agent, plan);
            } else {
                alone.put(agent, agent.lookAhead());
                unplanned.add(agent);
            }
        }
        // Those that want to stay do so if no kept plan needs their place.
        Deque<Agent<C>> moving = new ArrayDeque<>();
        for (Agent<C> agent : unplanned) {
            Schedule stay = Schedule.stayOn(agent.wish().position());
            if (agent.isHome() && (agent.wish().role() == Wish.Role.PINNED || table.safeSteps(agent, stay) == 0)) {
                table.book(agent, stay);
            } else {
                moving.add(agent);
            }
        }
        return moving;
    }

    private Schedule aloneOf(Agent<C> agent) {
        return alone.computeIfAbsent(agent, absent -> {
            Way<C> way = agent.wish().way();
            int steps = 0;
            while (way != null && steps < way.steps.length && way.after(steps) != agent.target()) {
                steps++;
            }
            return way == null ? Schedule.stayOn(agent.wish().position()) : Schedule.along(way, steps);
        });
    }

    /** Gives a unit a plan. If it can go nowhere it stays, and those that meant to pass there have to plan again. */
    private void settle(Agent<C> agent, Map<Agent<C>, Schedule> old, Deque<Agent<C>> unplanned) {
        Schedule wanted = aloneOf(agent);
        int safe = table.safeSteps(agent, wanted);
        Schedule plan = safe < 0 ? null : wanted.first(safe);
        // A unit that queues is near enough beside the cell that it waits for.
        if (safe < Math.max(0, wanted.cells.length - (agent.insists() ? 0 : 1))) {
            if (!agent.wish().isUndisturbed()
                    && plan != null
                    && safe >= Math.max(ENOUGH_STEPS, wanted.stepsBefore(1))) {
                // That is far enough for a unit that will think again on the next turn.
                agent.aimAt(plan.end(), safe);
                alone.put(agent, plan);
            } else if (effort.spent() < size * MOST_WORK || plan == null) {
                int states = effort.spent() < size * MOST_WORK ? agent.mostStates() : 30;
                plan = better(agent, new TimedSearch<>(agent, table, effort).run(states, Long.MAX_VALUE), plan);
                entangled.add(agent);
            }
            Schedule earlier = old.remove(agent);
            int kept = earlier == null ? -1 : table.safeSteps(agent, earlier);
            plan = earlier == null || kept < 0 ? plan : better(agent, plan, earlier.first(kept));
        }
        if (plan == null || (safe < wanted.cells.length && isSetBack(agent, plan))) {
            plan = Schedule.stayOn(agent.wish().position());
            Set<Agent<C>> evicted = new LinkedHashSet<>();
            table.addOthers(agent, plan.start, 0, Timetable.NEVER, evicted);
            for (Agent<C> other : evicted) {
                Schedule theirs = table.planOf(other);
                if (theirs != null && theirs.cells.length > 0) {
                    old.put(other, theirs);
                    table.book(other, null);
                    unplanned.add(other);
                }
            }
        }
        table.book(agent, plan);
        if (!agent.wish().isUndisturbed() && agent.isPassingThrough() && agent.isContentOn(plan.end(), effort)) {
            agent.aimAt(plan.end(), plan.cells.length);
        }
    }

    /** Being planned later is no reason to be pushed away from a goal for good. */
    private boolean isSetBack(Agent<C> agent, Schedule plan) {
        return agent.insists()
                && agent.wish().isUndisturbed()
                && agent.costFrom(plan.end(), effort) > agent.costFrom(plan.start, effort);
    }

    private @Nullable Schedule better(Agent<C> agent, @Nullable Schedule plan, @Nullable Schedule other) {
        return plan == null || (other != null && negotiation.loss(agent, other) < negotiation.loss(agent, plan))
                ? other
                : plan;
    }

    private Schedule planOf(Agent<C> agent) {
        return Objects.requireNonNull(table.planOf(agent));
    }

    private boolean fallsShort(Agent<C> agent) {
        return agent.insists() && !agent.isContentOn(planOf(agent).end(), effort);
    }

    /** Gives each unit a try: first those that do not get to their targets, and later also those that are late. */
    private void negotiate(boolean onlyShort, long work) {
        long mostEffort = Math.min(effort.spent() + work, size * MOST_WORK);
        List<Agent<C>> leaders = new ArrayList<>(agents);
        while (!leaders.isEmpty() && effort.spent() < mostEffort) {
            Agent<C> agent = leaders.remove(random.nextInt(leaders.size()));
            boolean isCalm = agent.wish().isUndisturbed();
            boolean queues = !agent.insists() && !agent.isHome() && planOf(agent).cells.length == 0;
            if (!agent.improving.isDue(turn)
                    || !(onlyShort ? isHeldUp(agent) : isCalm && (queues || isLate(agent) || fallsShort(agent)))) {
                continue;
            }
            List<Agent<C>> changed = negotiation.holdFor(agent, queues ? planOf(agent) : aloneOf(agent));
            entangled.addAll(changed);
            if (changed.isEmpty()) {
                agent.improving.fail(turn, isCalm && !onlyShort && !queues ? 6 : 0);
            } else {
                agent.improving.reset();
            }
            if (isCalm && !onlyShort) {
                leaders.add(agent);
            }
        }
    }

    /** In a changing world, what is some steps ahead may well be gone by then. */
    private boolean isHeldUp(Agent<C> agent) {
        return (agent.wish().isUndisturbed() || planOf(agent).cells.length < ENOUGH_STEPS) && fallsShort(agent);
    }

    private boolean isLate(Agent<C> agent) {
        return planOf(agent).duration() > (agent.isHome() ? 0 : aloneOf(agent).duration());
    }

    private void untie() {
        List<Agent<C>> knotted = new ArrayList<>();
        boolean isDue = false;
        boolean isCalm = true;
        long steps = 0;
        for (Agent<C> agent : agents) {
            steps += planOf(agent).cells.length;
            if (!isHeldUp(agent)) {
                agent.untying.reset();
                stuck.remove(agent);
            } else if ((agent.wish().isUndisturbed() || agent.stalled() > 1)
                    && !agent.terrain().isTimed()) {
                knotted.add(agent);
                isDue |= agent.untying.isDue(turn);
                isCalm &= agent.wish().isUndisturbed();
            }
        }
        if (!isDue || effort.spent() > size * MOST_WORK / 2 || steps > size * MOST_STEPS) {
            return;
        }
        int[] cells = new int[agents.size()];
        boolean[] isKeen = new boolean[cells.length];
        BitSet targets = new BitSet();
        for (int unit = 0; unit < 2 * cells.length; unit++) {
            // A target is for one unit, and those whose route ends there choose first.
            Agent<C> agent = agents.get(unit % cells.length);
            cells[unit % cells.length] = planOf(agent).end();
            if (agent.insists()
                    && agent.isPassingThrough() == unit >= cells.length
                    && !targets.get(agent.target())
                    && (knotted.contains(agent)
                            || (!agent.isPassingThrough() && planOf(agent).end() == agent.target()))) {
                targets.set(agent.target());
                isKeen[unit % cells.length] = true;
            }
        }
        Knot<C> knot = new Knot<>(table, new Shuffle<>(agents, cells, isKeen, random, effort), effort);
        List<Agent<C>> moved = knot.untie(
                isCalm && Knot.isSmall(agents)
                        ? WORK_FOR_A_SMALL_KNOT
                        : isCalm ? size * MOST_WORK : effort.spent() + size * WORK_IN_A_HURRY * 2);
        entangled.addAll(moved);
        moved.forEach(agent -> agent.improving.reset());
        for (Agent<C> agent : knotted) {
            if (fallsShort(agent)) {
                agent.untying.fail(turn, moved.isEmpty() ? 0 : Integer.MAX_VALUE);
                if (knot.isExhausted() || (moved.isEmpty() && agent.untying.failures() >= FAILURES_UNTIL_STUCK)) {
                    stuck.add(agent);
                }
            }
        }
    }

    /** Returns the cells that a unit enters on this turn. */
    public int[] path(Agent<C> agent) {
        Schedule plan = planOf(agent);
        return Arrays.copyOf(plan.cells, plan.stepsBefore(1));
    }

    /** Tells whether a unit has no further step planned, and no way past the others has been found for it. */
    public boolean isStuck(Agent<C> agent) {
        return planOf(agent).cells.length == 0
                && (stuck.contains(agent) || agent.wish().role() == Wish.Role.BARRED);
    }

    /** Tells whether a unit's steps on this turn take it off its route, and no nearer to the end of that. */
    public boolean yields(Agent<C> agent) {
        Schedule plan = planOf(agent);
        int reached = plan.after(plan.stepsBefore(1));
        Way<C> way = agent.wish().way();
        if (way == null || way.steps.length == 0) {
            return true;
        }
        for (int step : way.steps) {
            if (step == reached) {
                return false;
            }
        }
        Cells<C> cells = agent.terrain().cells;
        return cells.stepsTo(reached, cells.cellAt(way.end())) >= cells.stepsTo(plan.start, cells.cellAt(way.end()));
    }

    /** Lists the units that must have moved before this one does. */
    public List<Agent<C>> leadersOf(Agent<C> agent) {
        List<Agent<C>> leaders = new ArrayList<>();
        for (int cell : table.overlap == 0 ? new int[0] : path(agent)) {
            leaders.addAll(table.leaders(agent, cell, 0));
        }
        return leaders;
    }
}
