package dev.hexpulse.harness.internal.statistics;

/** A measured value, and bounds that hold the true one in 95% of tournaments. They are infinite if nothing is known. */
public record Interval(double value, double low, double high) {}
