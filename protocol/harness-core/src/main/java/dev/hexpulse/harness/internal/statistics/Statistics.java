package dev.hexpulse.harness.internal.statistics;

import dev.hexpulse.harness.result.ConfidenceInterval;
import java.util.stream.DoubleStream;

/** Intervals from independent samples. The callers see to that, by giving one number for each seed. */
public final class Statistics {
    /** The share of tournaments in which an interval may miss. */
    public static final double ERROR_RATE = 0.05;

    private Statistics() {}

    /** Returns Student's interval for a mean. */
    public static ConfidenceInterval mean(double[] samples, double errorRate) {
        double mean = average(samples);
        double margin = samples.length < 2
                ? Double.POSITIVE_INFINITY
                : criticalT(samples.length - 1, errorRate) * Math.sqrt(varianceOfMean(samples));
        return new ConfidenceInterval(mean, mean - margin, mean + margin);
    }

    /**
     * Returns Wilson's interval for a share that was measured in clusters of so many trials. They count as the number
     * of independent trials that would scatter as much, and where nothing scatters, as one for each cluster.
     */
    public static ConfidenceInterval share(double[] shares, int trialsInEach) {
        double share = average(shares);
        if (shares.length < 2) {
            return new ConfidenceInterval(share, 0, 1);
        }
        double variance = varianceOfMean(shares);
        double trials = variance < 1e-12
                ? shares.length
                : Math.min((double) shares.length * trialsInEach, share * (1 - share) / variance);
        double t = criticalT(shares.length - 1, ERROR_RATE);
        double pull = t * t / trials;
        double middle = (share + pull / 2) / (1 + pull);
        double margin = Math.sqrt(pull * share * (1 - share) + pull * pull / 4) / (1 + pull);
        return new ConfidenceInterval(
                share, Math.max(0, Math.min(share, middle - margin)), Math.min(1, Math.max(share, middle + margin)));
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
