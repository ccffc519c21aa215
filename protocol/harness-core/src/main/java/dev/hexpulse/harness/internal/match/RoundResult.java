package dev.hexpulse.harness.internal.match;

import java.util.List;

/**
 * How a round ended.
 *
 * @param teams in the order in which they were entered
 */
public record RoundResult(long seed, int turns, List<TeamRecord> teams) {}
