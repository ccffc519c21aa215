package dev.hexpulse.harness.internal.tournament;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one run of a tournament is to play.
 *
 * @param seeds in the order of play, each once
 * @param results files whose rounds are not played again; new rounds go to the first
 * @param margin to stop once a sequential test with this margin has an answer; null to play all seeds
 */
public record TournamentPlan(
        Seeds seeds,
        int threads,
        List<Path> results,
        @Nullable Double margin,
        Listener listener) {
    /** Is told how the run goes, on the thread that started it. */
    @FunctionalInterface
    public interface Listener {
        /**
         * Is called once before the first round, when {@code done} counts those in the results files, and after each.
         */
        void progressed(int done, int total);

        /** Takes the sentence that explains a round without a result. */
        default void failed(String message) {}
    }
}
