package dev.hexpulse.harness.internal.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.harness.internal.knobs.KnobContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Invented games with a known peak. Each side's score has noise as large as all that can be gained, which is 1. */
class SpsaTest {
    private static final int RUNS = Integer.getInteger("runs", 30);

    enum Shape {
        BOWL,
        CONE,
        BELL,
        LOPSIDED,
        RIDGE,
        WHOLE,
        WINS_ONLY
    }

    private static final class Landscape {
        final Shape shape;
        final Random random;
        final List<KnobContext.Range> knobs = new ArrayList<>();
        final double[] peak;

        Landscape(Shape shape, int size, long seed) {
            this.shape = shape;
            random = new Random(new SplittableRandom(seed).nextLong());
            peak = new double[size];
            for (int at = 0; at < size; at++) {
                int start = random.nextInt(21);
                do {
                    peak[at] = 1 + random.nextInt(19);
                } while (Math.abs(peak[at] - start) < 4 || Math.abs(peak[at] - start) > 10);
                knobs.add(new KnobContext.Range("k" + at, start, 0, 20, shape == Shape.WHOLE));
            }
        }

        private double loss(List<Double> values) {
            double sum = 0;
            double along = 0;
            for (int at = 0; at < peak.length; at++) {
                double off = values.get(at) - peak[at];
                sum += off * off * (shape == Shape.LOPSIDED && off > 0 ? 4 : 1);
                along += off;
            }
            return shape == Shape.RIDGE ? sum + 3 * along * along / peak.length : sum;
        }

        /** Returns 0 at the start and 1 at the peak. */
        double gain(List<Double> values) {
            double left = loss(values)
                    / loss(knobs.stream().map(KnobContext.Range::start).toList());
            return shape == Shape.CONE
                    ? 1 - Math.sqrt(left)
                    : shape == Shape.BELL ? (Math.exp(-2 * left) - Math.exp(-2)) / (1 - Math.exp(-2)) : 1 - left;
        }

        double round(List<Double> first, List<Double> second) {
            double lead = gain(first) + random.nextGaussian() - gain(second) - random.nextGaussian();
            return shape == Shape.WINS_ONLY ? Math.signum(lead) : lead;
        }

        /** A sixth of the rounds go on the final match, and the noise is new in every round. */
        double spsa(int rounds) {
            int trials = rounds * 5 / 12;
            Spsa search = new Spsa(knobs, trials);
            for (int trial = 0; trial < trials; trial++) {
                List<List<Double>> pair = search.propose(trial, Math.max(0, trial - 4));
                search.learn(new Trial(
                        pair.get(0),
                        pair.get(1),
                        round(pair.get(0), pair.get(1)) + round(pair.get(0), pair.get(1)),
                        0));
            }
            return gain(search.best());
        }

        /** Tries as many random settings as each gets rounds against the start, and keeps the best. */
        double randomSearch(int rounds) {
            int each = (int) Math.sqrt(rounds);
            List<Double> start = knobs.stream().map(KnobContext.Range::start).toList();
            return Stream.generate(() -> knobs.stream()
                            .map(knob -> knob.isWhole() ? random.nextInt(21) : 20 * random.nextDouble())
                            .toList())
                    .limit(each)
                    .map(values -> Map.entry(
                            IntStream.range(0, each)
                                    .mapToDouble(round -> round(values, start))
                                    .sum(),
                            gain(values)))
                    .max(Map.Entry.comparingByKey())
                    .orElseThrow()
                    .getValue();
        }
    }

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void getsNineTenthsOfTheGainAndMoreThanRandomSearch(Shape shape) {
        for (int[] task : new int[][] {{2, 600}, {10, 5_000}}) {
            double spsa = IntStream.range(0, RUNS)
                    .mapToDouble(seed -> new Landscape(shape, task[0], seed).spsa(task[1]))
                    .average()
                    .orElseThrow();
            double random = IntStream.range(0, RUNS)
                    .mapToDouble(seed -> new Landscape(shape, task[0], seed).randomSearch(task[1]))
                    .average()
                    .orElseThrow();
            System.out.printf("%s, %d knobs: %.1f%%, random search %.1f%%%n", shape, task[0], 100 * spsa, 100 * random);
            assertThat(spsa).isGreaterThan(shape == Shape.CONE ? 0.8 : 0.9).isGreaterThan(random);
        }
    }
}
