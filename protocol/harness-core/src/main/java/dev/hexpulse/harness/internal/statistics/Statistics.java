package dev.hexpulse.harness.internal.statistics;

import dev.hexpulse.harness.result.ConfidenceInterval;
import java.util.stream.DoubleStream;

/**
 * Intervals from independent samples. The callers give one number for each seed, since the rounds of a seed are not
 * independent.
 */
public final class Statistics {
    /** The share of tournaments in which an interval may miss. */
    public static final double ERROR_RATE = 0.05;

    /** A normal variable is further than this from its mean with the probability {@link #ERROR_RATE}. */
    private static final double Z = 1.959964;

    /** Beyond this, Student's distribution hardly changes, and computing it takes longer. */
    static final int MANY_DEGREES_OF_FREEDOM = 1_000;

    private Statistics() {}

    /** Returns Student's interval for a mean. */
    public static ConfidenceInterval mean(double[] samples, double errorRate) {
        double mean = average(samples);
        double margin = samples.length < 2
                ? Double.POSITIVE_INFINITY
                : criticalT(Math.min(samples.length - 1, MANY_DEGREES_OF_FREEDOM), errorRate)
                        * Math.sqrt(varianceOfMean(samples));
        return new ConfidenceInterval(mean, mean - margin, mean + margin);
    }

    /**
     * Returns an interval for the mean of numbers from 0 to 1. A better sample never lowers a bound.
     *
     * <p>Each bound is the tighter of two. Wilson's interval (1927) treats each sample as one win or loss, which
     * scatters most. The other uses the real spread, after adding three samples of 0 and three of 1 in the manner of
     * Agresti and Coull (1998), so that a lack of spread is not taken for certainty.
     */
    public static ConfidenceInterval share(double[] shares) {
        double share = average(shares);
        if (shares.length < 2) {
            return new ConfidenceInterval(share, 0, 1);
        }
        double pull = Z * Z / shares.length;
        double middle = (share + pull / 2) / (1 + pull);
        double margin = Math.sqrt(pull * share * (1 - share) + pull * pull / 4) / (1 + pull);
        double[] padded = DoubleStream.concat(DoubleStream.of(shares), DoubleStream.of(0, 0, 0, 1, 1, 1))
                .toArray();
        double paddedMargin = Z * Math.sqrt(varianceOfMean(padded) * (padded.length - 1) / padded.length);
        double low = Math.max(middle - margin, average(padded) - paddedMargin);
        double high = Math.min(middle + margin, average(padded) + paddedMargin);
        return new ConfidenceInterval(share, Math.max(0, Math.min(share, low)), Math.min(1, Math.max(share, high)));
    }

    /** Returns an interval that holds 0. Student's interval is too narrow for a few seeds that happen to agree. */
    public static ConfidenceInterval widenedToZero(ConfidenceInterval mean) {
        double margin = Math.max(mean.high() - mean.value(), Math.abs(mean.value()));
        return new ConfidenceInterval(mean.value(), mean.value() - margin, mean.value() + margin);
    }

    private static double average(double[] samples) {
        return DoubleStream.of(samples).average().orElse(0);
    }

    private static double varianceOfMean(double[] samples) {
        double mean = average(samples);
        return DoubleStream.of(samples).map(x -> (x - mean) * (x - mean)).sum() / (samples.length - 1) / samples.length;
    }

    /** Returns the value that Student's t exceeds, in either direction, with this probability. */
    static double criticalT(int degreesOfFreedom, double probability) {
        double low = 0;
        double high = Math.PI / 2;
        for (int halvings = 0; halvings < 50; halvings++) {
            double middle = (low + high) / 2;
            if (mass(degreesOfFreedom, middle) < 1 - probability) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.sqrt(degreesOfFreedom) * Math.tan(high);
    }

    /** Returns P(|t| &lt; sqrt(df) tan(angle)), by the finite series that holds for whole degrees of freedom. */
    private static double mass(int degreesOfFreedom, double angle) {
        double cos = Math.cos(angle);
        boolean odd = degreesOfFreedom % 2 == 1;
        double term = odd ? cos : 1;
        double sum = 0;
        for (int power = odd ? 1 : 0; power <= degreesOfFreedom - 2; power += 2) {
            sum += term;
            term *= cos * cos * (power + 1) / (power + 2);
        }
        return odd ? 2 / Math.PI * (angle + Math.sin(angle) * sum) : Math.sin(angle) * sum;
    }
}
