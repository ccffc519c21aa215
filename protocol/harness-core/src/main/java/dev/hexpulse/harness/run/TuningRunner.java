package dev.hexpulse.harness.run;

import dev.hexpulse.harness.game.Knob;
import dev.hexpulse.harness.internal.knobs.KnobContext;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.tournament.MatchExecutor;
import dev.hexpulse.harness.internal.tuning.KnobChecks;
import dev.hexpulse.harness.internal.tuning.Tuner;
import dev.hexpulse.harness.internal.tuning.TuningPlan;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.harness.result.ProgressListener;
import dev.hexpulse.harness.result.TuningResult;
import dev.hexpulse.json.internal.Excerpt;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Searches for the best values of a bot's {@linkplain Knob knobs} with SPSA, and then compares them with the starting
 * values on new seeds.
 *
 * <p>{@link Competition#tuning} makes it. Each setting returns this runner, and a wrong one throws
 * {@link IllegalArgumentException}.
 */
public final class TuningRunner {
    private static final int LEAST_ROUNDS = 8;
    private static final int MOST_ROUNDS = 1_000_000;
    private static final int LEAST_CHECK_ROUNDS = 4;

    private final Competition<?> competition;

    /** The knobs that were named. An empty range stands for the one that the bot declares. */
    private final Map<String, Optional<KnobContext.Range>> knobs = new LinkedHashMap<>();

    private @Nullable List<String> opponents;
    private int rounds = 1_000;
    private @Nullable Integer checkRounds;
    private long firstSeed = 1_000_001;
    private boolean countsWins;
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable Path results;
    private ProgressListener listener = (done, total) -> {};

    TuningRunner(Competition<?> competition) {
        this.competition = competition;
    }

    /**
     * Searches a knob of a bot in Java over its declared range. If no knob is named, all are searched, but the steps of
     * a {@code SearchBot} only if it has no other knob.
     */
    public TuningRunner knob(String name) {
        return add(name, Optional.empty());
    }

    /**
     * Searches a knob over this range. A program gets the value where its command has {@code {name}}.
     *
     * @param isWhole whether a program takes only whole numbers. A bot in Java declares that itself
     */
    public TuningRunner knob(String name, double start, double low, double high, boolean isWhole) {
        return add(
                name,
                Optional.of(UsageException.reading(() -> new KnobContext.Range(name, start, low, high, isWhole))));
    }

    private TuningRunner add(String name, Optional<KnobContext.Range> range) {
        UsageException.require(
                knobs.putIfAbsent(name, range) == null, "the knob " + name + " is given twice; keep one");
        return this;
    }

    /** Chooses the opponents among the entered bots. With none, the bot plays itself. The default is all other bots. */
    public TuningRunner against(List<String> names) {
        opponents = names.stream()
                .map(name -> competition.names().contains(name)
                        ? name
                        : UsageException.choose("bot", name, competition.names()))
                .toList();
        return this;
    }

    /** Sets the number of all rounds, those of the final comparison included. The default is 1,000. */
    public TuningRunner rounds(int count) {
        rounds = UsageException.requireRange("--rounds", count, LEAST_ROUNDS, MOST_ROUNDS);
        return this;
    }

    /** Sets the rounds of the final comparison with the starting values. The default is a sixth of all rounds. */
    public TuningRunner checkRounds(int count) {
        checkRounds = count;
        return this;
    }

    /**
     * Sets the first seed. Every two rounds take the next. The default, 1,000,001, is far from a tournament's seeds.
     */
    public TuningRunner firstSeed(long seed) {
        firstSeed = seed;
        return this;
    }

    /** Aims at winning more often, and not at a larger lead in score. */
    public TuningRunner byWins() {
        countsWins = true;
        return this;
    }

    /** Sets how many rounds are played at once. The default is one for each core. */
    public TuningRunner threads(int count) {
        UsageException.require(count >= 1, "tuning needs at least 1 thread, not " + count);
        threads = count;
        return this;
    }

    /** Stores each trial in a file, and goes on from the trials that it already has. */
    public TuningRunner results(Path file) {
        results = file;
        return this;
    }

    /** Sets who is told of the progress. */
    public TuningRunner listener(ProgressListener progress) {
        listener = progress;
        return this;
    }

    /**
     * Plays the trials that the file lacks, and then the final comparison.
     *
     * @throws IOException if the file belongs to another search, or the referee keeps failing
     */
    public TuningResult run() throws IOException, InterruptedException {
        List<String> entered = competition.names();
        List<String> bots = opponents == null
                ? entered
                : Stream.concat(Stream.of(entered.get(0)), opponents.stream()).toList();
        int checks = (checkRounds == null
                        ? Math.max(LEAST_CHECK_ROUNDS, rounds / 6)
                        : UsageException.requireRange(
                                "--check", checkRounds, LEAST_CHECK_ROUNDS, rounds - LEAST_CHECK_ROUNDS))
                / 2;
        try (MatchExecutor executor = competition.executor(
                bots.size() == 1 && competition.game != null
                        ? competition.game.defaults().selfPlayTeams()
                        : entered.size())) {
            return run(executor, bots, checks);
        }
    }

    private TuningResult run(MatchExecutor executor, List<String> bots, int checks)
            throws IOException, InterruptedException {
        UsageException.require(
                executor.setup().teams() > 1 || (!countsWins && bots.size() == 1),
                "in a round of one team there is nobody to beat; leave out --wins and the opponents");
        Participant<?> tuned = competition.bots.get(0);
        List<KnobContext.Range> ranges =
                tuned instanceof Participant.JavaBot<?> bot ? rangesOf(bot) : rangesOf((Participant.External<?>) tuned);
        competition.requireNoOpenPlaceholder(knobs.keySet());
        TuningPlan plan = new TuningPlan(executor, bots, ranges, rounds / 2 - checks, checks, firstSeed, countsWins);
        return Tuner.run(plan, threads, results, listener);
    }

    private List<KnobContext.Range> rangesOf(Participant.JavaBot<?> bot) {
        List<KnobContext.Range> declared = KnobContext.knobsOf(bot);
        if (knobs.isEmpty()) {
            UsageException.require(!declared.isEmpty(), bot.name() + " has no knob; " + KnobChecks.HOW_TO_DECLARE);
            List<KnobContext.Range> constants =
                    declared.stream().filter(knob -> !knob.isBudget()).toList();
            return constants.isEmpty()
                    ? declared.stream().map(TuningRunner::usualRange).toList()
                    : constants;
        }
        List<KnobContext.Range> ranges = new ArrayList<>();
        knobs.forEach((name, given) -> {
            KnobContext.Range own = KnobChecks.find(bot.name(), name, declared);
            KnobContext.Range range = given.orElseGet(() -> usualRange(own));
            DoubleStream.of(range.low(), range.start(), range.high()).forEach(value -> KnobChecks.require(own, value));
            ranges.add(new KnobContext.Range(name, range.start(), range.low(), range.high(), own.isWhole()));
        });
        return ranges;
    }

    /** A budget is searched only near its start, since the bot would time out in most of its range. */
    private static KnobContext.Range usualRange(KnobContext.Range knob) {
        return knob.isBudget()
                ? new KnobContext.Range(
                        knob.name(),
                        knob.start(),
                        Math.ceil(knob.start() / 4),
                        Math.min(knob.high(), 4 * knob.start()),
                        true)
                : knob;
    }

    private List<KnobContext.Range> rangesOf(Participant.External<?> program) {
        String cure = "; give each as --knob NAME=START:LOW..HIGH";
        UsageException.require(!knobs.isEmpty(), program.name() + " has no knob" + cure);
        List<KnobContext.Range> ranges = new ArrayList<>();
        knobs.forEach((name, given) -> {
            ranges.add(given.orElseThrow(() -> new UsageException(
                    "a program's knob needs a range, and '" + Excerpt.of(name) + "' has none" + cure)));
            KnobChecks.requirePlaceholder(name, program.command());
        });
        return ranges;
    }
}
