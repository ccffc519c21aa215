package dev.hexpulse.pathfinding.internal.multiagent;

import dev.hexpulse.pathfinding.internal.cells.CellIndex;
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
 * Improves plans by large neighbourhood search, as in MAPF-LNS (Li, Chen, Harabor, Stuckey and Koenig, "Anytime
 * Multi-Agent Path Finding via Large Neighborhood Search", 2021). One iteration removes the plans of a delayed unit and
 * of up to five units in its way. It replans them one by one, and keeps the new plans if they are better together. So
 * an iteration costs at most six runs of {@link SafeIntervalSearch}.
 *
 * <p>Unlike the paper, it uses only the agent-based neighbourhood, and compares the gains by priority, the highest
 * first.
 */
final class LargeNeighborhoodSearch<C> {
    private static final int MAX_OTHERS = 5;

    /** In sixteenths of a turn. It outweighs any delay. */
    private static final long MISSED_TARGET_PENALTY = 1L << 24;

    private final ReservationTable<C> table;
    private final Random random;
    private final WorkCounter workCounter;

    LargeNeighborhoodSearch(ReservationTable<C> table, Random random, WorkCounter workCounter) {
        this.table = table;
        this.random = random;
        this.workCounter = workCounter;
    }

    /**
     * Rates a plan in sixteenths of a turn: its duration, the layer costs on its path, and the cost left to the target.
     */
    long loss(AgentState<C> agent, TimedPath plan) {
        long points = agent.countsAsArrived(plan.end(), workCounter) ? 0 : agent.costFrom(plan.end(), workCounter);
        long shortfall = points > 0 && agent.mustReachTarget() ? MISSED_TARGET_PENALTY : 0;
        points *= 4;
        for (int cell : agent.terrain().hasOnlyBaseCosts() ? new int[0] : plan.cells) {
            points += agent.terrain().costOfEntering(0, cell);
        }
        return shortfall + 16L * plan.duration() + 16 * points / agent.points();
    }

    /** Runs one iteration. Returns the replanned units, or an empty list if it found nothing better. */
    List<AgentState<C>> improve(AgentState<C> delayed, TimedPath soloPath) {
        List<AgentState<C>> neighborhood = neighborhood(delayed, soloPath);
        List<TimedPath> before = new ArrayList<>();
        long slack = 0;
        for (AgentState<C> agent : neighborhood) {
            before.add(Objects.requireNonNull(table.planOf(agent)));
            slack += loss(agent, before.get(before.size() - 1))
                    - 16 * (agent.costFrom(agent.request().position(), workCounter) / (long) agent.points());
            table.reserve(agent, null);
            workCounter.spend(32 + before.get(before.size() - 1).cells.length);
        }
        Map<Integer, Long> gains = new TreeMap<>(Comparator.reverseOrder());
        boolean allPlanned = true;
        for (int i = 0; i < neighborhood.size() && allPlanned; i++) {
            AgentState<C> agent = neighborhood.get(i);
            long least = agent.costFrom(agent.request().position(), workCounter);
            long maxCost = agent.request().priority() < delayed.request().priority()
                    ? Long.MAX_VALUE
                    : least + (slack / 16 + 1) * Math.min(agent.points(), 1 << 12);
            TimedPath plan = new SafeIntervalSearch<>(agent, table, workCounter).run(agent.maxStates(), maxCost);
            long loss = plan == null ? Long.MAX_VALUE : loss(agent, plan);
            allPlanned = loss < MISSED_TARGET_PENALTY
                    || (plan != null && i > 0 && endsNoFarther(agent, plan, before.get(i)));
            if (allPlanned) {
                table.reserve(agent, plan);
                slack -= loss - 16 * (least / agent.points());
                // A unit without a goal has no right of way.
                int rank = agent.target() == CellIndex.OUTSIDE
                        ? Math.min(agent.request().priority(), delayed.request().priority())
                        : agent.request().priority();
                long gain = loss(agent, before.get(i)) - loss;
                gains.merge(gain >= MISSED_TARGET_PENALTY / 2 ? Integer.MAX_VALUE : rank, gain, Long::sum);
            }
        }
        gains.values().removeIf(gain -> gain == 0);
        if (allPlanned && !gains.isEmpty() && gains.values().iterator().next() > 0) {
            return neighborhood;
        }
        for (int i = 0; i < neighborhood.size(); i++) {
            table.reserve(neighborhood.get(i), before.get(i));
        }
        return List.of();
    }

    private boolean endsNoFarther(AgentState<C> agent, TimedPath plan, TimedPath before) {
        return agent.costFrom(plan.end(), workCounter) <= agent.costFrom(before.end(), workCounter);
    }

    /** Picks the delayed unit, and some units that would be in its way if it started now or a little later. */
    private List<AgentState<C>> neighborhood(AgentState<C> delayed, TimedPath soloPath) {
        Set<AgentState<C>> inTheWay = new LinkedHashSet<>();
        int delay = delayed.lnsBackoff.failures() == 0 ? 0 : random.nextInt(4);
        table.addOthers(
                delayed, soloPath.start, 0, soloPath.cells.length == 0 ? ReservationTable.NEVER : delay, inTheWay);
        for (int step = 0; step < soloPath.cells.length; step++) {
            int departure = soloPath.departure(step + 1);
            table.addOthers(
                    delayed,
                    soloPath.cells[step],
                    soloPath.turns[step],
                    departure == ReservationTable.NEVER ? departure : departure + delay,
                    inTheWay);
        }
        List<AgentState<C>> neighborhood = new ArrayList<>(inTheWay);
        neighborhood.removeIf(other -> other.request().role() == AgentRequest.Role.PINNED);
        if (delayed.lnsBackoff.failures() > 0) {
            Collections.shuffle(neighborhood, random);
        }
        neighborhood
                .subList(
                        Math.min(neighborhood.size(), delayed.lnsBackoff.failures() % 3 == 1 ? 1 : MAX_OTHERS),
                        neighborhood.size())
                .clear();
        neighborhood.add(0, delayed);
        return neighborhood;
    }
}
