package dev.hexpulse.harness.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hexpulse.harness.result.ConfidenceInterval;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatisticsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 10, 49, 1_000, 20_000})
    void criticalValuesAgreeWithHipparchus(int degreesOfFreedom) {
        for (double probability : new double[] {0.05, 0.01, 0.05 / 45}) {
            double expected = new TDistribution(degreesOfFreedom).inverseCumulativeProbability(1 - probability / 2);
            assertThat(Statistics.criticalT(degreesOfFreedom, probability))
                    .isCloseTo(expected, within(1e-6 * expected));
        }
    }

    @Test
    void theIntervalOfAMeanAgreesWithHipparchus() {
        double[] samples = new Random(1).doubles(17).toArray();
        DescriptiveStatistics peer = new DescriptiveStatistics(samples);
        double margin =
                new TDistribution(16).inverseCumulativeProbability(0.975) * peer.getStandardDeviation() / Math.sqrt(17);
        assertThat(Statistics.mean(samples, 0.05).high()).isCloseTo(peer.getMean() + margin, within(1e-8));
    }

    @Test
    void ratingsFindTheStrengthsThatTheRoundsWereDrawnFrom() {
        double[] elo = {300, 100, 0, -400};
        Random random = new Random(2);
        int held = 0;
        for (int trial = 0; trial < 200; trial++) {
            List<double[][]> groups =
                    Stream.generate(() -> new double[4][4]).limit(30).toList();
            for (double[][] wins : groups) {
                for (int meeting = 0; meeting < 32; meeting++) {
                    int one = meeting % 4;
                    int other = meeting / 4 % 4;
                    wins[one][other] +=
                            one < other && random.nextDouble() < 1 / (1 + Math.pow(10, (elo[other] - elo[one]) / 400))
                                    ? 1
                                    : 0;
                    wins[other][one] = one < other ? 2 - wins[one][other] : wins[other][one];
                }
            }
            List<ConfidenceInterval> ratings = Ratings.of(groups);
            held += (int) IntStream.range(0, 4)
                    .filter(bot -> ratings.get(bot).low() <= elo[bot]
                            && elo[bot] <= ratings.get(bot).high())
                    .count();
        }
        assertThat(held / 800.0).isBetween(0.94, 0.99);
    }

    @Test
    void aBotThatNeverLosesHasAFiniteRating() {
        double[][] wins = {{0, 2, 2}, {0, 0, 2}, {0, 0, 0}};
        List<ConfidenceInterval> ratings = Ratings.of(Collections.nCopies(20, wins));
        assertThat(ratings.get(0).low()).isGreaterThan(ratings.get(1).value()).isLessThan(2_000);
    }
}
