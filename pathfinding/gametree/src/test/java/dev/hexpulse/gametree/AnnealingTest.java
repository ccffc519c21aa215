package dev.hexpulse.gametree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class AnnealingTest {
    /** Has a low peak at 0, a valley, and the highest peak at 8. */
    private static double height(int x) {
        return Math.max(1 - Math.abs(x), 3 - Math.abs(x - 8));
    }

    @Test
    void aTemperatureLeadsOutOfALocalOptimum() {
        Annealing<Integer> climbing = Annealing.of((plan, random) -> plan + 2 * random.nextInt(2) - 1);

        assertThat(climbing.search(0, AnnealingTest::height, Budget.steps(2_000))
                        .plan())
                .isZero();
        PlanResult<Integer> result = climbing.withTemperature(2).search(0, AnnealingTest::height, Budget.steps(2_000));
        assertThat(result.plan()).isEqualTo(8);
        assertThat(result.value()).isEqualTo(3);
        assertThat(result.steps()).isEqualTo(2_000);
        assertThat(result.toString()).startsWith("value 3.000; 2,000 steps in");
    }

    @Test
    void reusesPlansButNeverTheFirstOrTheBest() {
        List<int[]> made = new ArrayList<>();
        Mutation<int[]> inPlace = new Mutation<>() {
            @Override
            public int[] mutate(int[] plan, RandomGenerator random) {
                made.add(new int[1]);
                return mutateInto(made.get(made.size() - 1), plan, random);
            }

            @Override
            public int[] mutateInto(int[] spare, int[] plan, RandomGenerator random) {
                spare[0] = plan[0] + 2 * random.nextInt(2) - 1;
                return spare;
            }
        };
        int[] first = {0};
        PlanResult<int[]> result =
                Annealing.of(inPlace).withTemperature(3).search(first, plan -> height(plan[0]), Budget.steps(5_000));

        assertThat(first).containsExactly(0);
        assertThat(result.plan()).containsExactly(8);
        assertThat(made).hasSizeLessThanOrEqualTo(3);
    }

    @Test
    void returnsTheFirstPlanWithoutTime() {
        Annealing<Integer> annealing = Annealing.of((plan, random) -> plan + 1);
        assertThat(annealing.search(5, plan -> plan, Budget.time(Duration.ZERO)).plan())
                .isEqualTo(5);
        assertThatIllegalStateException().isThrownBy(() -> annealing.search(5, plan -> Double.NaN, Budget.steps(1)));
    }
}
