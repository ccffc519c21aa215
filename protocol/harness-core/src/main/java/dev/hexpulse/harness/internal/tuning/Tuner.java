package dev.hexpulse.harness.internal.tuning;

import dev.hexpulse.harness.internal.knobs.KnobContext;
import dev.hexpulse.harness.internal.match.RefereeException;
import dev.hexpulse.harness.internal.statistics.SignFlipTest;
import dev.hexpulse.harness.internal.statistics.Statistics;
import dev.hexpulse.harness.internal.tournament.TournamentLoop;
import dev.hexpulse.harness.result.ConfidenceInterval;
import dev.hexpulse.harness.result.ProgressListener;
import dev.hexpulse.harness.result.TuningResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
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
import java.util.stream.DoubleStream;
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

    private record Result(
            String bot,
            List<TuningResult.TunedKnob> knobs,
            ConfidenceInterval gain,
            int checkSeeds,
            int rounds,
            int faults,
            List<String> failures,
            List<String> sourceChanges)
            implements TuningResult {}

    private record KnobResult(String name, double low, double high, double start, double best, List<Double> path)
            implements TuningResult.TunedKnob {}

    private record Attempt(int number, @Nullable Trial trial, String failure) {}

    private final TuningPlan study;
    private final int threads;
    private final TuningLog log;
    private final ProgressListener listener;
    private final Spsa search;
    private final Map<Integer, String> failures = new TreeMap<>();
    private int failuresInARow;

    private Tuner(TuningPlan study, int threads, TuningLog log, ProgressListener listener) {
        this.study = study;
        this.threads = threads;
        this.log = log;
        this.listener = listener;
        search = new Spsa(study.knobs(), study.trials());
    }

    /**
     * Plays the trials that the file lacks.
     *
     * @param sources what gets a confirmed result; null for nothing
     */
    public static TuningResult run(
            TuningPlan study, int threads, @Nullable Path file, ProgressListener listener, @Nullable KnobWriter sources)
            throws IOException, InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try (TuningLog log = new TuningLog(study)) {
            if (file != null) {
                log.continueIn(file);
            }
            Tuner tuner = new Tuner(study, threads, log, listener);
            tuner.playAll(new ExecutorCompletionService<>(pool));
            return tuner.result(sources);
        } finally {
            pool.shutdownNow();
        }
    }

    private void playAll(CompletionService<Attempt> attempts) throws IOException, InterruptedException {
        int total = study.trials() + study.checks();
        listener.progressed(2 * log.all().size(), 2 * total);
        for (int next = 0, running = 0; next < total || running > 0; ) {
            learn();
            int basis = next < study.trials() ? Math.max(0, next - Math.max(LEAST_LAG, threads)) : study.trials();
            if (next == total || running == threads || search.trialsDone() < basis) {
                note(attempts);
                listener.progressed(2 * (log.all().size() + failures.size()), 2 * total);
                running--;
                continue;
            }
            int number = next++;
            List<List<Double>> pair =
                    number < study.trials() ? search.propose(number, basis) : List.of(search.best(), study.start());
            Trial known = log.get(number);
            // A check of other values is stale: a trial that had failed has since changed the result.
            if (known == null || (number >= study.trials() && !known.first().equals(pair.get(0)))) {
                attempts.submit(() -> attempt(number, pair));
                running++;
            }
        }
    }

    private void learn() {
        while (search.trialsDone() < study.trials()
                && (log.get(search.trialsDone()) != null || failures.containsKey(search.trialsDone()))) {
            search.learn(log.get(search.trialsDone()));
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
                log.add(attempt.number(), attempt.trial());
            }
            failuresInARow = attempt.trial() == null ? failuresInARow + 1 : 0;
            Optional<String> reasonToStop = failuresInARow < FAILURES_UNTIL_GIVEN_UP
                    ? study.executor().reasonToStop(threads)
                    : Optional.of("the referee keeps failing: " + attempt.failure());
            if (reasonToStop.isPresent()) {
                throw new IOException("the search has stopped, since " + reasonToStop.get());
            }
        } catch (ExecutionException e) {
            TournamentLoop.rethrow(Objects.requireNonNull(e.getCause()));
        }
    }

    private TuningResult result(@Nullable KnobWriter sources) throws IOException {
        double[] gains = IntStream.range(study.trials(), study.trials() + study.checks())
                .filter(number -> !failures.containsKey(number))
                .mapToDouble(number -> Objects.requireNonNull(log.get(number)).lead())
                .toArray();
        List<TuningResult.TunedKnob> knobs = new ArrayList<>();
        for (KnobContext.Range knob : study.knobs()) {
            List<Double> path = DoubleStream.of(search.path(knobs.size()))
                    .mapToObj(share -> knob.low() + share * (knob.high() - knob.low()))
                    .toList();
            knobs.add(new KnobResult(
                    knob.name(),
                    knob.low(),
                    knob.high(),
                    knob.start(),
                    search.best().get(knobs.size()),
                    path));
        }
        ConfidenceInterval gain = SignFlipTest.mean(gains, Statistics.ERROR_RATE);
        return new Result(
                study.bots().get(0),
                List.copyOf(knobs),
                gain,
                study.checks(),
                2 * log.all().size(),
                log.all().stream().mapToInt(Trial::faults).sum(),
                List.copyOf(failures.values()),
                sources != null && isConfirmed(gain, study.checks())
                        ? sources.write(study.variant(search.best()).settings())
                        : List.of());
    }

    /** Tells whether a final match on so many seeds shows that the new values are better. */
    public static boolean isConfirmed(ConfidenceInterval gain, int seeds) {
        return seeds >= SignFlipTest.LEAST_SEEDS && gain.low() > 0;
    }
}
