package dev.hexpulse.harness.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures of the manual's table come from here: run it with {@code -Dhexpulse.print}. */
class SequentialTestTest {
    private static final int TRIALS = 2_000;

    private record Tally(double first, double second, double level, double meanSeeds) {}

    /** On a share of the seeds the map alone decides, and each bot wins one of its two rounds. */
    private static Tally simulate(double winRate, double decidedByTheMap) {
        Random random = new Random(7);
        double otherwise = 0.5 + (winRate - 0.5) / (1 - decidedByTheMap);
        double[] answers = new double[SequentialTest.Answer.values().length];
        double seeds = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            SequentialTest test = new SequentialTest(0.05, 0.05);
            for (int seed = 0; seed < 10_000 && test.answer() == SequentialTest.Answer.OPEN; seed++, seeds++) {
                test.add(
                        random.nextDouble() < decidedByTheMap
                                ? 0.5
                                : (random.nextDouble() < otherwise ? 0.5 : 0)
                                        + (random.nextDouble() < otherwise ? 0.5 : 0));
            }
            answers[test.answer().ordinal()] += 1.0 / TRIALS;
        }
        Tally tally = new Tally(answers[1], answers[2], answers[3], seeds / TRIALS);
        if (System.getProperty("hexpulse.print") != null) {
            System.out.println(winRate + ", " + decidedByTheMap + ": " + tally);
        }
        return tally;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 0.9})
    void equalBotsAreSeldomToldApartAndMostlyCalledLevel(double decidedByTheMap) {
        Tally tally = simulate(0.5, decidedByTheMap);
        assertThat(tally.first() + tally.second()).isLessThan(0.05);
        assertThat(tally.level()).isGreaterThan(0.95);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void aBotThatIsBetterByTheMarginIsSeldomMissed(double decidedByTheMap) {
        assertThat(simulate(0.55, decidedByTheMap).first()).isGreaterThan(0.95);
        assertThat(simulate(0.45, decidedByTheMap).second()).isGreaterThan(0.95);
    }

    @ParameterizedTest
    @CsvSource({"0.6, 200", "0.7, 50", "0.9, 15"})
    void theLargerTheGapTheFewerSeedsItTakes(double winRate, int seeds) {
        Tally tally = simulate(winRate, 0);
        assertThat(tally.first()).isGreaterThan(0.99);
        assertThat(tally.meanSeeds()).isLessThan(seeds);
    }
}
