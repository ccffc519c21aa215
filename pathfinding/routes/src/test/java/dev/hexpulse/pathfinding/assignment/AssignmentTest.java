package dev.hexpulse.pathfinding.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.hexpulse.pathfinding.CostMap;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AssignmentTest {
    private static final long UNASSIGNED = 1L << 40;

    @Test
    void theNearestUnitGivesWayWhenThatIsCheaperOverall() {
        var jobs = Assignment.cheapest(
                List.of(4, 0), List.of(3, 9), target -> 1, (unit, target) -> Math.abs(unit - target));
        assertThat(jobs.asMap()).containsExactly(entry(4, 9), entry(0, 3));
        assertThat(jobs.totalCost()).isEqualTo(8);
    }

    @Property(seed = "1", tries = 500)
    void noWayOfAssigningPlacesMoreUnitsOrCostsLess(@ForAll Random random) {
        List<Integer> units = IntStream.range(0, random.nextInt(7)).boxed().toList();
        List<Integer> targets = IntStream.range(0, random.nextInt(5)).boxed().toList();
        int[] room = random.ints(targets.size(), 0, 3).toArray();
        int scale = random.nextBoolean() ? 1 : 200_000_000;
        int[][] costs = units.stream()
                .map(unit -> random.ints(targets.size(), 0, 10)
                        .map(cost -> cost > 7 ? CostMap.IMPASSABLE : cost * scale)
                        .toArray())
                .toArray(int[][]::new);
        var jobs = Assignment.cheapest(units, targets, target -> room[target], (unit, target) -> costs[unit][target]);
        assertThat(targets)
                .allMatch(target -> Collections.frequency(jobs.asMap().values(), target) <= room[target]);
        assertThat(jobs.totalCost() + UNASSIGNED * (units.size() - jobs.asMap().size()))
                .isEqualTo(best(costs, room, 0));
    }

    private static long best(int[][] costs, int[] room, int unit) {
        if (unit == costs.length) {
            return 0;
        }
        long best = UNASSIGNED + best(costs, room, unit + 1);
        for (int target = 0; target < room.length; target++) {
            if (room[target] > 0 && costs[unit][target] != CostMap.IMPASSABLE) {
                room[target]--;
                best = Math.min(best, costs[unit][target] + best(costs, room, unit + 1));
                room[target]++;
            }
        }
        return best;
    }
}
