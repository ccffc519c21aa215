package dev.hexpulse.harness.internal.tuning;

import java.util.List;

/**
 * Two settings of all knobs, compared on one seed.
 *
 * @param lead how much better the first did
 * @param faults the turns on which the tuned bot threw or was late
 */
public record Trial(List<Double> first, List<Double> second, double lead, int faults) {}
