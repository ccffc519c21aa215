package dev.hexpulse.harness.result;

/**
 * A measured value with its 95% confidence interval. The bounds are infinite if there is too little data, as with one
 * seed.
 */
public record ConfidenceInterval(double value, double low, double high) {}
