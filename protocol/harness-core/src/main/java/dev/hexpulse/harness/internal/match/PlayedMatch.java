package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.TeamOutcome;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The outcome of a round that is not part of a tournament, with its kept file and its warnings. */
public record PlayedMatch(
        long seed, String map, int turns, List<TeamOutcome> teams, Optional<Path> keptFile, List<String> warnings)
        implements MatchOutcome {}
