package dev.hexpulse.pathfinding.internal.crowd;

import dev.hexpulse.pathfinding.internal.cells.Cells;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/**
 * Improves plans by large-neighbourhood search: a unit that is held up, and a few of those in its way, are planned
 * again, and the new plans are kept if they are better together.
 */
final class Negotiation<C> {
    private static final int MOST_OTHERS = 5;

    /** In sixteenths of a turn. It outweighs any delay. */
    private static final long FALLING_SHORT = 1L << 24;

    private final Timetable<C> table;
    private final Random random;
    private final Effort effort;

    Negotiation(Timetable<C> table, Random random, Effort effort) {
        this.table = table;
        this.random = random;
        this.effort = effort;
    }

    /** Measures a plan in sixteenths of a turn: its time, the dislike on its way, and what is left to go. */
    long loss(Agent<C> agent, Schedule plan) {
        long points = agent.isContentOn(plan.end(), effort) ? 0 : agent.costFrom(plan.end(), effort);
        long shortfall = points > 0 && agent.insists() ? FALLING_SHORT : 0;
        points *= 4;
        for (int cell : agent.terrain().isBare() ? new int[0] : plan.cells) {
            points += agent.terrain().costOfEntering(0, cell);
        }
        return shortfall + 16L * plan.duration() + 16 * points / agent.points();
    }

    /** Returns the units whose plans it has changed; none if it found nothing better. */
    List<Agent<C>> holdFor(Agent<C> leader, Schedule alone) {
        List<Agent<C>> group = group(leader, alone);
        List<Schedule> before = new ArrayList<>();
        long slack = 0;
        for (Agent<C> agent : group) {
            before.add(Objects.requireNonNull(table.planOf(agent)));
            slack += loss(agent, before.get(before.size() - 1))
                    - 16 * (agent.costFrom(agent.wish().position(), effort) / (long) agent.points());
            table.book(agent, null);
            effort.spend(32 + before.get(before.size() - 1).cells.length);
        }
        Map<Integer, Long> gains = new TreeMap<>(Comparator.reverseOrder());
        boolean allPlanned = true;
        for (int i = 0; i < group.size() && allPlanned; i++) {
            Agent<C> agent = group.get(i);
            long least = agent.costFrom(agent.wish().position(), effort);
            long mostCost = agent.wish().priority() < leader.wish().priority()
                    ? Long.MAX_VALUE
                    : least + (slack / 16 + 1) * Math.min(agent.points(), 1 << 12);
            Schedule plan = new TimedSearch<>(agent, table, effort).run(agent.mostStates(), mostCost);
            long loss = plan == null ? Long.MAX_VALUE : loss(agent, plan);
            allPlanned = loss < FALLING_SHORT || (plan != null && i > 0 && fallsNoShorter(agent, plan, before.get(i)));
            if (allPlanned) {
                table.book(agent, plan);
                slack -= loss - 16 * (least / agent.points());
                // A unit without a goal has no right of way.
                int rank = agent.target() == Cells.OUTSIDE
                        ? Math.min(agent.wish().priority(), leader.wish().priority())
                        : agent.wish().priority();
                long gain = loss(agent, before.get(i)) - loss;
                gains.merge(gain >= FALLING_SHORT / 2 ? Integer.MAX_VALUE : rank, gain, Long::sum);
            }
        }
        gains.values().removeIf(gain -> gain == 0);
        if (allPlanned && !gains.isEmpty() && gains.values().iterator().next() > 0) {
            return group;
        }
        for (int i = 0; i < group.size(); i++) {
            table.book(group.get(i), before.get(i));
        }
        return List.of();
    }

    private boolean fallsNoShorter(Agent<C> agent, Schedule plan, Schedule before) {
        return agent.costFrom(plan.end(), effort) <= agent.costFrom(before.end(), effort);
    }

    /** Picks the leader, and some that would be in its way if it set off now or a little later. */
    private List<Agent<C>> group(Agent<C> leader, Schedule alone) {
        Set<Agent<C>> inTheWay = new LinkedHashSet<>();
        int delay = leader.improving.failures() == 0 ? 0 : random.nextInt(4);
        table.addOthers(leader, alone.start, 0, alone.cells.length == 0 ? Timetable.NEVER : delay, inTheWay);
        for (int step = 0; step < alone.cells.length; step++) {
            int departure = alone.departure(step + 1);
            table.addOthers(
                    leader,
                    alone.cells[step],
                    alone.turns[step],
                    departure == Timetable.NEVER ? departure : departure + delay,
                    inTheWay);
        }
        List<Agent<C>> group = new ArrayList<>(inTheWay);
        group.removeIf(other -> other.wish().role() == Wish.Role.PINNED);
        if (leader.improving.failures() > 0) {
            Collections.shuffle(group, random);
        }
        group.subList(Math.min(group.size(), leader.improving.failures() % 3 == 1 ? 1 : MOST_OTHERS), group.size())
                .clear();
        group.add(0, leader);
        return group;
    }
}
