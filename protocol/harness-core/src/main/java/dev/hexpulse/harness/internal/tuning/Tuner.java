package dev.hexpulse.harness.internal.tuning;

import dev.hexpulse.harness.internal.match.RefereeException;
import dev.hexpulse.harness.internal.statistics.Interval;
import dev.hexpulse.harness.internal.statistics.Statistics;
import dev.hexpulse.harness.internal.tournament.TournamentLoop;
import dev.hexpulse.harness.internal.tournament.TournamentPlan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One run of {@code tune}: the search, and then the match against the starting values. */
public final class Tuner {
    private static final int FAILURES_UNTIL_GIVEN_UP = 10;

    /**
     * A trial starts from the centre as it was so many trials earlier, so that several are played at once, and yet the
     * same ones on every run.
     */
    private static final int LEAST_LAG = 4;

    /**
     * What was found.
     *
     * @param gain the lead of the best values over the starting ones, on fresh seeds
     * @param failures the sentence of each trial that has no result
     */
    public record Result(TuningPlan study, Spsa search, Interval gain, int rounds, int faults, List<String> failures) {}

    private record Attempt(int number, @Nullable Trial trial, String failure) {}

    private final TuningPlan study;
    private final int threads;
    private final TuningLog logbook;
    private final TournamentPlan.Listener listener;
    private final Spsa search;
    private final Map<Integer, String> failures = new TreeMap<>();
    private int failuresInARow;

    private Tuner(TuningPlan study, int threads, TuningLog logbook, TournamentPlan.Listener listener) {
        this.study = study;
        this.threads = threads;
        this.logbook = logbook;
        this.listener = listener;
        search = new Spsa(study.knobs(), study.trials());
    }

    /** Plays the trials that the file lacks. */
    public static Result run(TuningPlan study, int threads, @Nullable Path file, TournamentPlan.Listener listener)
            throws IOException, InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try (TuningLog logbook = new TuningLog(study)) {
            if (file != null) {
                logbook.continueIn(file);
            }
            Tuner tuner = new Tuner(study, threads, logbook, listener);
            tuner.playAll(new ExecutorCompletionService<>(pool));
            return tuner.result();
        } finally {
            pool.shutdownNow();
        }
    }

    private void playAll(CompletionService<Attempt> attempts) throws IOException, InterruptedException {
        int total = study.trials() + study.checks();
        listener.progressed(2 * logbook.all().size(), 2 * total);
        for (int next = 0, running = 0; next < total || running > 0; ) {
            learn();
            int basis = next < study.trials() ? Math.max(0, next - Math.max(LEAST_LAG, threads)) : study.trials();
            if (next == total || running == threads || search.learnt() < basis) {
                note(attempts);
                listener.progressed(2 * (logbook.all().size() + failures.size()), 2 * total);
                running--;
                continue;
            }
            int number = next++;
            List<List<Double>> pair =
                    number < study.trials() ? search.propose(number, basis) : List.of(search.best(), study.start());
            Trial known = logbook.get(number);
            // A check of other values is stale: a trial that had failed has since changed the result.
            if (known == null || (number >= study.trials() && !known.first().equals(pair.get(0)))) {
                attempts.submit(() -> attempt(number, pair));
                running++;
            }
        }
    }

    private void learn() {
        while (search.learnt() < study.trials()
                && (logbook.get(search.learnt()) != null || failures.containsKey(search.learnt()))) {
            search.learn(logbook.get(search.learnt()));
        }
    }

    private Attempt attempt(int number, List<List<Double>> pair) throws IOException, InterruptedException {
        try {
            return new Attempt(number, study.play(number, pair.get(0), pair.get(1)), "");
        } catch (RefereeException failure) {
            return new Attempt(number, null, String.valueOf(failure.getMessage()));
        }
    }

    private void note(CompletionService<Attempt> attempts) throws IOException, InterruptedException {
        try {
            Attempt attempt = attempts.take().get();
            if (attempt.trial() == null) {
                failures.put(attempt.number(), attempt.failure());
                listener.failed(attempt.failure());
            } else {
                logbook.add(attempt.number(), attempt.trial());
            }
            failuresInARow = attempt.trial() == null ? failuresInARow + 1 : 0;
            Optional<String> obstacle = failuresInARow < FAILURES_UNTIL_GIVEN_UP
                    ? study.venue().obstacle(threads)
                    : Optional.of("the referee keeps failing: " + attempt.failure());
            if (obstacle.isPresent()) {
                throw new IOException("the search has stopped, since " + obstacle.get());
            }
        } catch (ExecutionException e) {
            TournamentLoop.rethrow(Objects.requireNonNull(e.getCause()));
        }
    }

    private Result result() {
        double[] gains = IntStream.range(study.trials(), study.trials() + study.checks())
                .filter(number -> !failures.containsKey(number))
                .mapToDouble(
                        number -> Objects.requireNonNull(logbook.get(number)).lead())
                .toArray();
        return new Result(
                study,
                search,
                Statistics.mean(gains, Statistics.ERROR_RATE),
                2 * logbook.all().size(),
                logbook.all().stream().mapToInt(Trial::faults).sum(),
                List.copyOf(failures.values()));
    }
}
