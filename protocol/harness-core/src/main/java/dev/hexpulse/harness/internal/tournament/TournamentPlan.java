package dev.hexpulse.harness.internal.tournament;

import dev.hexpulse.harness.result.ProgressListener;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one run of a tournament must play.
 *
 * @param results files whose rounds are not played again; new rounds go to the first
 * @param gauntlet the bot that must be in every round; null for all rounds
 * @param margin the margin of a sequential test that may stop the run; null to play all seeds
 * @param keep the folder that gets a transcript of each round; null for none
 */
public record TournamentPlan(
        Seeds seeds,
        int threads,
        List<Path> results,
        @Nullable String gauntlet,
        @Nullable Double margin,
        @Nullable Path keep,
        ProgressListener listener) {}
