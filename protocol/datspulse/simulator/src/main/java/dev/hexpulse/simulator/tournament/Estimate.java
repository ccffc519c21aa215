package dev.hexpulse.simulator.tournament;

import dev.hexpulse.harness.result.ConfidenceInterval;

/**
 * A measured value, and an interval that holds the true one in 95% of tournaments. With a single seed the bounds of a
 * mean are infinite.
 *
 * @param value the mean over the seeds that were played
 * @param low the interval's lower end
 * @param high the interval's upper end
 */
public record Estimate(double value, double low, double high) {
    static Estimate of(ConfidenceInterval interval) {
        return new Estimate(interval.value(), interval.low(), interval.high());
    }
}
