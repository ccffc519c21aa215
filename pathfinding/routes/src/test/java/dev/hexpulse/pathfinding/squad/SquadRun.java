package dev.hexpulse.pathfinding.squad;

import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Pathfinder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The result of moving a squad to fixed goals.
 *
 * @param ratio the sum of the turns on which units last arrived, over that if each were alone; infinite if one did not
 * @param reportedStuck the units that were ever reported stuck
 * @param nanos the planning time of each turn, in nanoseconds
 */
record SquadRun(double ratio, int turns, int reportedStuck, List<Long> nanos) {
    static <C> SquadRun of(
            Pathfinder<C> ground, List<C> starts, List<C> goals, int points, boolean following, int mostTurns) {
        SquadPlanner<C> planner = following ? SquadPlanner.on(ground).withFollowing() : SquadPlanner.on(ground);
        List<C> positions = new ArrayList<>(starts);
        int[] arrivals = new int[starts.size()];
        Set<Object> reportedStuck = new HashSet<>();
        List<Long> nanos = new ArrayList<>();
        while (!positions.equals(goals) && nanos.size() < mostTurns) {
            List<Member<C>> members = IntStream.range(0, arrivals.length)
                    .mapToObj(
                            unit -> Member.of(unit, positions.get(unit), points).withGoal(Goal.at(goals.get(unit))))
                    .toList();
            long began = System.nanoTime();
            SquadPlan<C> plan = planner.plan(members);
            nanos.add(System.nanoTime() - began);
            Set<C> held = new HashSet<>(positions);
            for (Object id : plan.order()) {
                int unit = (Integer) id;
                List<C> path = plan.path(unit);
                if (!path.isEmpty()) {
                    held.remove(positions.get(unit));
                    if (!Collections.disjoint(held, path)) {
                        throw new AssertionError(unit + " runs into another on turn " + nanos.size());
                    }
                    held.add(following ? path.get(path.size() - 1) : positions.get(unit));
                    held.add(path.get(path.size() - 1));
                    positions.set(unit, path.get(path.size() - 1));
                    arrivals[unit] = nanos.size();
                }
                if (plan.progress(unit) == Progress.STUCK) {
                    reportedStuck.add(unit);
                }
            }
        }
        double alone = IntStream.range(0, arrivals.length)
                .map(unit -> ground.withPointsPerTurn(points)
                        .findFewestTurns(starts.get(unit), Goal.at(goals.get(unit)))
                        .route()
                        .orElseThrow()
                        .turns()
                        .size())
                .sum();
        return new SquadRun(
                positions.equals(goals) ? IntStream.of(arrivals).sum() / Math.max(1, alone) : Double.POSITIVE_INFINITY,
                nanos.size(),
                reportedStuck.size(),
                nanos);
    }
}
