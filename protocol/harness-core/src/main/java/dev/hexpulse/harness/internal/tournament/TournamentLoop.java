package dev.hexpulse.harness.internal.tournament;

import dev.hexpulse.harness.internal.match.RefereeException;
import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.report.EarlyStopping;
import dev.hexpulse.harness.internal.report.TournamentStatistics;
import dev.hexpulse.harness.internal.results.BotGroup;
import dev.hexpulse.harness.internal.results.GameResultsInfo;
import dev.hexpulse.harness.internal.results.ResultStore;
import dev.hexpulse.harness.internal.usage.Wording;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.TeamOutcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** One run of a tournament: it plays the rounds that the results files lack, several at once. */
public final class TournamentLoop {
    private static final int MAX_ROUNDS = 2_000_000_000;
    private static final int FAILURES_UNTIL_GIVEN_UP = 20;

    /** A referee that hangs takes long over each failure, so the run stops after fewer of those. */
    private static final int SLOW_FAILURES_UNTIL_GIVEN_UP = 4;

    private static final Duration SLOW = Duration.ofMinutes(3);

    /** A round that has come back, with its teams or with what went wrong. */
    private record Attempt(
            RoundRecord.Key round,
            List<TeamOutcome> teams,
            @Nullable RefereeException failure) {}

    private final MatchExecutor executor;
    private final RoundKeeper keeper;
    private final TournamentPlan plan;
    private final ResultStore store;
    private final List<BotGroup> groups;
    private final @Nullable EarlyStopping decision;
    private final Set<Long> failedSeeds = new HashSet<>();
    private Optional<String> reasonToStop = Optional.empty();
    private String firstFailure = "";
    private int total;
    private int done;
    private int notKept;
    private int failures;
    private int failuresInARow;
    private long lastResultAt = System.nanoTime();
    private int seedsJudged;

    private TournamentLoop(MatchExecutor executor, TournamentPlan plan, ResultStore store, RoundKeeper keeper) {
        this.executor = executor;
        this.keeper = keeper;
        this.plan = plan;
        this.store = store;
        groups = executor.setup().groups().stream()
                .filter(group -> plan.gauntlet() == null || group.bots().contains(plan.gauntlet()))
                .toList();
        if ((long) plan.seeds().size() * lineUps(0).size() > MAX_ROUNDS) {
            throw new IllegalArgumentException(
                    "that makes more than the limit of two billion rounds; give fewer seeds");
        }
        Double margin = plan.margin();
        decision = margin == null ? null : new EarlyStopping(executor.setup().distinctBots(), plan.gauntlet(), margin);
    }

    /**
     * Plays, and reports on the new rounds and on all that the files hold. The number of threads makes no difference to
     * that.
     */
    public static TournamentStatistics play(MatchExecutor executor, TournamentPlan plan, GameResultsInfo info)
            throws IOException, InterruptedException {
        RoundKeeper keeper = new RoundKeeper(executor, plan.keep());
        try (ResultStore store = new ResultStore(executor.setup(), info)) {
            for (Path other : plan.results().stream().skip(1).toList()) {
                store.read(other);
            }
            if (!plan.results().isEmpty()) {
                store.continueIn(plan.results().get(0));
            }
            TournamentLoop runner = new TournamentLoop(executor, plan, store, keeper);
            runner.playMissing();
            return runner.statistics(info);
        }
    }

    private List<List<String>> lineUps(long seed) {
        return groups.stream()
                .flatMap(group -> store.lineUps(group, seed).stream())
                .toList();
    }

    private void playMissing() throws IOException, InterruptedException {
        plan.seeds().stream()
                .forEach(seed -> lineUps(seed).forEach(lineUp -> {
                    total++;
                    if (store.get(seed, lineUp).isPresent()) {
                        done++;
                        notKept += keeper.fileOf(seed, lineUp)
                                        .filter(Files::notExists)
                                        .isPresent()
                                ? 1
                                : 0;
                    }
                }));
        plan.listener().progressed(done, total);
        ExecutorService threads = Executors.newFixedThreadPool(plan.threads());
        try {
            CompletionService<Attempt> rounds = new ExecutorCompletionService<>(threads);
            int running = 0;
            boolean goesOn = true;
            for (int index = 0; goesOn && index < plan.seeds().size(); index++) {
                long seed = plan.seeds().get(index);
                List<List<String>> lineUps = lineUps(seed);
                for (int rotation = 0; goesOn && rotation < lineUps.size(); rotation++) {
                    List<String> lineUp = lineUps.get(rotation);
                    if (store.get(seed, lineUp).isPresent()) {
                        continue;
                    }
                    if (running == plan.threads()) {
                        note(rounds.take().get());
                        running--;
                    }
                    goesOn = !isDecided() && !isStopped();
                    if (goesOn) {
                        RoundRecord.Key round = new RoundRecord.Key(seed, rotation);
                        rounds.submit(() -> attempt(round, lineUp));
                        running++;
                    }
                }
            }
            for (; running > 0; running--) {
                note(rounds.take().get());
            }
        } catch (ExecutionException e) {
            rethrow(Objects.requireNonNull(e.getCause()));
        } finally {
            threads.shutdownNow();
        }
    }

    /** Throws, on this thread, what a round has thrown on another. */
    public static void rethrow(Throwable cause) throws IOException, InterruptedException {
        if (cause instanceof IOException failure) {
            throw failure;
        } else if (cause instanceof InterruptedException interrupt) {
            throw interrupt;
        } else if (cause instanceof Error error) {
            throw error;
        }
        throw cause instanceof RuntimeException unchecked
                ? unchecked
                : new IllegalStateException("a round failed", cause);
    }

    private Attempt attempt(RoundRecord.Key round, List<String> lineUp) throws IOException, InterruptedException {
        try {
            return new Attempt(round, keeper.play(round, lineUp), null);
        } catch (RefereeException failure) {
            return new Attempt(round, List.of(), failure);
        }
    }

    private void note(Attempt attempt) throws IOException {
        RefereeException failure = attempt.failure();
        if (failure == null) {
            store.add(new RoundRecord(
                    attempt.round(), executor.setup().map(attempt.round().seed()), 0, attempt.teams(), executor.sdk()));
            failuresInARow = 0;
            lastResultAt = System.nanoTime();
            plan.listener().progressed(++done, total);
        } else {
            String message = String.valueOf(failure.getMessage());
            firstFailure = failures++ == 0 ? message : firstFailure;
            failuresInARow++;
            failedSeeds.add(attempt.round().seed());
            plan.listener().failed(message);
        }
    }

    private boolean isStopped() {
        boolean slow = System.nanoTime() - lastResultAt > SLOW.toNanos();
        reasonToStop = executor.reasonToStop(plan.threads());
        if (reasonToStop.isEmpty()
                && failuresInARow >= (slow ? SLOW_FAILURES_UNTIL_GIVEN_UP : FAILURES_UNTIL_GIVEN_UP)) {
            reasonToStop = Optional.of("the referee failed " + failuresInARow + " times in a row");
        }
        return reasonToStop.isPresent();
    }

    /** Seeds are judged in their own order, since those that end first may be those that one bot wins. */
    private boolean isDecided() {
        while (decision != null
                && !decision.isMade()
                && seedsJudged < plan.seeds().size()) {
            long seed = plan.seeds().get(seedsJudged);
            List<List<String>> lineUps = lineUps(seed);
            List<RoundRecord> rounds = lineUps.stream()
                    .flatMap(lineUp -> store.get(seed, lineUp).stream())
                    .toList();
            if (rounds.size() == lineUps.size()) {
                decision.add(rounds);
            } else if (!failedSeeds.contains(seed)) {
                break;
            }
            seedsJudged++;
        }
        return decision != null && decision.isMade();
    }

    private TournamentStatistics statistics(GameResultsInfo info) {
        int unplayed = isDecided() ? failures : total - done;
        List<String> reasons = new ArrayList<>();
        if (failures > 0) {
            reasons.add(roundsWere(failures) + " left out because the referee failed. The first: " + firstFailure);
        }
        if (unplayed > failures) {
            reasons.add(roundsWere(unplayed - failures) + " not played, since " + reasonToStop.orElseThrow() + ".");
        }
        reasons.addAll(executor.warnings());
        reasons.addAll(keeper.warnings());
        if (notKept > 0) {
            reasons.add(roundsWere(notKept) + " stored earlier, but not kept in this folder. Stored rounds are not"
                    + " played again; to keep one, play its seed without --results.");
        }
        return new TournamentStatistics(
                store,
                info,
                new TournamentStatistics.Run(
                        executor.setup().distinctBots(),
                        plan.gauntlet(),
                        unplayed,
                        reasons,
                        executor.sdk(),
                        decision,
                        this::keptFile));
    }

    private Optional<Path> keptFile(MatchOutcome round) {
        return keeper.fileOf(
                        round.seed(),
                        round.teams().stream().map(TeamOutcome::bot).toList())
                .filter(Files::isRegularFile);
    }

    private static String roundsWere(int count) {
        return Wording.count(count, "round") + (count == 1 ? " was" : " were");
    }
}
