package dev.hexpulse.harness.internal.statistics;

import dev.hexpulse.harness.result.ConfidenceInterval;
import java.util.stream.DoubleStream;

/**
 * Fisher's paired randomization test (The Design of Experiments, 1935), also called the sign-flip test.
 *
 * <p>If two bots are equal and the line-ups treat them alike, each seed's difference between them is as likely to be
 * positive as negative. So the test asks how many choices of the signs give a sum as far from 0 as the real one. That
 * holds for any distribution of scores, and for any number of seeds. At 95% it takes at least six seeds that differ.
 */
public final class SignFlipTest {
    /** With fewer differences, even all of one sign happen by chance in more than 5% of runs. */
    public static final int LEAST_SEEDS = 6;

    /** Up to this many differences, all 2^n choices are counted. With more, the sum is close to normal. */
    private static final int MOST_COUNTED = 16;

    private static final double TOLERANCE = 1e-9;

    private SignFlipTest() {}

    /** Tells whether the mean of the differences is not 0, in a two-sided test with this error rate. */
    public static boolean isSignificant(double[] differences, double errorRate) {
        double[] sizes = DoubleStream.of(differences)
                .map(Math::abs)
                .filter(size -> size > TOLERANCE)
                .toArray();
        double observed = Math.abs(DoubleStream.of(differences).sum());
        if (sizes.length <= MOST_COUNTED) {
            double total = DoubleStream.of(sizes).sum();
            return 2 * countAtLeast(sizes, 0, total, observed - TOLERANCE * total) <= errorRate * (1L << sizes.length);
        }
        // Subtracting the smallest step is the continuity correction.
        double step = DoubleStream.of(sizes).min().orElseThrow();
        double deviation =
                Math.sqrt(DoubleStream.of(sizes).map(size -> size * size).sum());
        return observed - step > deviation * Statistics.criticalT(Statistics.MANY_DEGREES_OF_FREEDOM, errorRate);
    }

    /**
     * Returns the mean with Student's interval, which is widened to hold 0 unless this test finds the mean significant.
     */
    public static ConfidenceInterval mean(double[] differences, double errorRate) {
        ConfidenceInterval mean = Statistics.mean(differences, errorRate);
        return isSignificant(differences, errorRate) ? mean : Statistics.widenedToZero(mean);
    }

    /** Counts the ways to make sizes from an index on negative, so that {@code sum} stays at or above a bound. */
    private static long countAtLeast(double[] sizes, int index, double sum, double bound) {
        if (sum < bound) {
            return 0;
        }
        return index == sizes.length
                ? 1
                : countAtLeast(sizes, index + 1, sum, bound)
                        + countAtLeast(sizes, index + 1, sum - 2 * sizes[index], bound);
    }
}
