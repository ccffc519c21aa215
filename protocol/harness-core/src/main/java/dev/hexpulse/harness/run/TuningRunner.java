package dev.hexpulse.harness.run;

import dev.hexpulse.harness.game.Knob;
import dev.hexpulse.harness.internal.knobs.KnobContext;
import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.tournament.MatchExecutor;
import dev.hexpulse.harness.internal.tuning.KnobChecks;
import dev.hexpulse.harness.internal.tuning.KnobDeclaration;
import dev.hexpulse.harness.internal.tuning.KnobProbe;
import dev.hexpulse.harness.internal.tuning.KnobWriter;
import dev.hexpulse.harness.internal.tuning.Tuner;
import dev.hexpulse.harness.internal.tuning.TuningPlan;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.harness.result.ProgressListener;
import dev.hexpulse.harness.result.TuningResult;
import dev.hexpulse.json.internal.Excerpt;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
    private @Nullable Path sources;
    private ProgressListener listener = (done, total) -> {};

    TuningRunner(Competition<?> competition) {
        this.competition = competition;
    }

    /**
     * Searches a knob over its declared range. If no knob is named, all are searched, but the steps of a
     * {@code SearchBot} only if it has no other knob.
     */
    public TuningRunner knob(String name) {
        return add(name, Optional.empty());
    }

    /**
     * Searches a knob over this range. A program gets the value where its command has {@code {name}}, or else through
     * {@link Knob}.
     *
     * @param isWhole whether a placeholder takes only whole numbers. A {@link Knob} declares that itself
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

    /**
     * Makes the new values the defaults in the bot's Java sources, if they are significantly better. Nothing else in
     * the files changes, and either all values are written or none. {@link #run} checks before the search that it can
     * find each knob there.
     *
     * @param folderOrFile bundles, hidden folders and the folders {@code target} and {@code build} in it are left alone
     * @see TuningResult#sourceChanges
     */
    public TuningRunner writeTo(Path folderOrFile) {
        sources = folderOrFile;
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
     * @throws IOException if the file belongs to another search, the referee keeps failing, or the sources cannot be
     *     written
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
        competition.requireNoOpenPlaceholder(knobs.keySet());
        ProgramKnobs.checkValues(competition);
        Participant<?> tuned = competition.bots.get(0);
        List<KnobDeclaration> declared = tuned instanceof Participant.JavaBot<?> bot
                ? KnobDeclaration.of(bot)
                : declarationsOf((Participant.External<?>) tuned);
        List<KnobContext.Range> ranges = rangesOf(tuned, KnobDeclaration.ranges(declared));
        KnobWriter writer = sources == null
                ? null
                : new KnobWriter(
                        sources,
                        declared,
                        ranges.stream().map(KnobContext.Range::name).toList());
        TuningPlan plan = new TuningPlan(
                executor,
                bots,
                ranges,
                rounds / 2 - checks,
                checks,
                firstSeed,
                countsWins,
                tuned instanceof Participant.External<?> && knobs.isEmpty() ? declared : List.of());
        return Tuner.run(plan, threads, results, listener, writer);
    }

    /** A program is not asked if its command has a placeholder for each knob that was named. */
    private List<KnobDeclaration> declarationsOf(Participant.External<?> program)
            throws IOException, InterruptedException {
        Map<String, Double> placeholders = new HashMap<>();
        Set<String> wanted = new HashSet<>();
        knobs.forEach((name, given) -> {
            if (hasPlaceholder(program, name)) {
                String problem = "the knob {" + Excerpt.of(name) + "} in a program's command needs a range";
                UsageException.require(given.isPresent(), problem + "; give it as --knob NAME=START:LOW..HIGH");
                placeholders.put(name, given.orElseThrow().start());
            } else {
                wanted.add(name);
            }
        });
        List<KnobDeclaration> stored = knobs.isEmpty() && results != null ? KnobProbe.storedIn(results) : List.of();
        if (!stored.isEmpty() || (wanted.isEmpty() && !knobs.isEmpty())) {
            return stored;
        }
        String command = new BotVariant(program.name(), placeholders).fill(program.command());
        // The sources may declare one knob in several places, and only a round shows all of them.
        return ProgramKnobs.probe(competition, program.name(), command).find(sources == null ? wanted : Set.of());
    }

    private static boolean hasPlaceholder(Participant<?> bot, String knob) {
        return bot instanceof Participant.External<?> program
                && program.command().contains("{" + knob + "}");
    }

    private List<KnobContext.Range> rangesOf(Participant<?> bot, List<KnobContext.Range> declared) {
        boolean isProgram = bot instanceof Participant.External<?>;
        if (knobs.isEmpty()) {
            UsageException.require(
                    !declared.isEmpty(),
                    bot.name() + " has no knob; "
                            + (isProgram ? KnobChecks.HOW_TO_DECLARE_IN_A_PROGRAM : KnobChecks.HOW_TO_DECLARE));
            List<KnobContext.Range> constants =
                    declared.stream().filter(knob -> !knob.isBudget()).toList();
            return constants.isEmpty()
                    ? declared.stream().map(TuningRunner::usualRange).toList()
                    : constants;
        }
        List<KnobContext.Range> ranges = new ArrayList<>();
        knobs.forEach((name, given) -> {
            if (hasPlaceholder(bot, name)) {
                ranges.add(given.orElseThrow());
                return;
            }
            KnobContext.Range own = isProgram
                    ? KnobChecks.findInProgram(bot.name(), name, declared)
                    : KnobChecks.find(bot.name(), name, declared);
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
}
