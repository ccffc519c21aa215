package dev.hexpulse.pathfinding.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.pathfinding.CostMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AllocationTest {
    @Property(seed = "1", tries = 300)
    void anAllocationCostsTheSameAsAssigningEachUnit(@ForAll Random random) {
        int[] supply = random.ints(1 + random.nextInt(12), 0, 30).toArray();
        int[] room = random.ints(1 + random.nextInt(25), 0, 12).toArray();
        int[] costs = random.ints(12 * 25, -4, 20)
                .map(cost -> cost < 0 ? CostMap.IMPASSABLE : cost)
                .toArray();
        List<Integer> sources = IntStream.range(0, supply.length).boxed().toList();
        List<Integer> targets = IntStream.range(0, room.length).boxed().toList();
        Allocation<Integer, Integer> lots = Allocation.cheapest(
                sources,
                source -> supply[source],
                targets,
                target -> room[target],
                (source, target) -> costs[25 * source + target]);
        List<Integer> units = sources.stream()
                .flatMap(source -> IntStream.range(0, supply[source]).mapToObj(unit -> 100 * source + unit))
                .toList();
        Assignment<Integer, Integer> single = Assignment.cheapest(
                units, targets, target -> room[target], (unit, target) -> costs[25 * (unit / 100) + target]);

        assertThat(lots.totalCost()).isEqualTo(single.totalCost());
        assertThat(lots.asMap().values().stream()
                        .flatMap(sent -> sent.values().stream())
                        .mapToInt(amount -> amount)
                        .sum())
                .isEqualTo(single.asMap().size());
        assertThat(sources)
                .allMatch(source -> targets.stream()
                                .mapToInt(target -> lots.amount(source, target))
                                .sum()
                        <= supply[source]);
        assertThat(targets)
                .allMatch(target -> sources.stream()
                                .mapToInt(source -> lots.amount(source, target))
                                .sum()
                        <= room[target]);
    }

    @Test
    void billionsAreSentInBulk() {
        Allocation<String, Integer> lots = Allocation.cheapest(
                List.of("a", "b"),
                source -> 2_000_000_000,
                List.of(1, 2),
                target -> 1_500_000_000,
                (source, target) -> source.equals("a") ? target : 3 * target);
        assertThat(lots.asMap())
                .isEqualTo(Map.of("a", Map.of(1, 500_000_000, 2, 1_500_000_000), "b", Map.of(1, 1_000_000_000)));
    }
}
