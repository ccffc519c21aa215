package dev.hexpulse.simulator.tournament;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.internal.FileFaults;
import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.files.FileFault;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.UnreadableFileException;
import dev.hexpulse.simulator.map.MapStyle;
import dev.hexpulse.simulator.match.Match;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Many rounds between the same bots. Each seed makes one map, and is played once for each turn of the list of bots
 * around the seats, so that every bot has every anthill. A bot that throws or hangs loses turns, and the tournament
 * goes on, unless it is caught in so many endless loops that it starves the others; see
 * {@link Report#unplayedRounds()}.
 */
public final class Tournament {
    /** The most seeds of one run. */
    public static final int MAX_SEEDS = 1_000_000;

    private static final int RUNAWAYS_FOR_A_THREAD = 2;

    /** Is told of progress, on the thread that called {@link #play}. */
    @FunctionalInterface
    public interface Listener {
        /**
         * Is called once before the first round, when {@code done} counts those in the results files, and after each.
         */
        void progressed(int done, int total);
    }

    private final Builder settings;
    private final Set<String> benched = new ConcurrentSkipListSet<>();

    private Tournament(Builder settings) {
        this.settings = settings;
    }

    /**
     * Starts a tournament with no bots, on seeds 1 to 50 and all generators, under the rules of the finals, on all
     * cores.
     */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Plays the rounds that the results files lack, and reports on those and on all that the files hold. However many
     * threads play, the report is the same, unless a bot runs out of time or keeps state in static fields.
     *
     * @throws UnreadableFileException if a results file was made with other bots or settings, or is none; it is left as
     *     it is
     */
    public Report play() throws IOException, InterruptedException {
        Duration thinkTime = Objects.requireNonNullElse(settings.thinkTime, settings.rules.turnDuration());
        Map<String, Entrant> entrants = new HashMap<>();
        Map<String, Fingerprint> fingerprints = new HashMap<>();
        for (Map.Entry<String, Supplier<? extends Bot>> bot : settings.bots.entrySet()) {
            Entrant entrant = new Entrant(bot.getValue(), thinkTime);
            entrants.put(bot.getKey(), entrant);
            fingerprints.put(bot.getKey(), entrant.fingerprint());
        }
        Setup setup = new Setup(settings.names, fingerprints, settings.teams, settings.maps, settings.rules, thinkTime);
        try (Ledger ledger = new Ledger(setup)) {
            for (Path other : settings.results.stream().skip(1).toList()) {
                ledger.read(other);
            }
            if (!settings.results.isEmpty()) {
                ledger.continueIn(settings.results.get(0));
            }
            int unplayed = playMissing(setup, entrants, ledger);
            List<String> reasons = unplayed == 0
                    ? List.of()
                    : benched.stream()
                            .map(bot -> String.format(
                                    Locale.ROOT,
                                    "%,d rounds were not played, since %s is caught in endless loops that starve the"
                                            + " other bots.",
                                    unplayed,
                                    Excerpt.of(bot)))
                            .toList();
            return ledger.report(unplayed, reasons).orElseThrow();
        } catch (FileFault fault) {
            throw FileFaults.translated(fault);
        }
    }

    /** Returns the number of rounds that are still missing. */
    private int playMissing(Setup setup, Map<String, Entrant> entrants, Ledger ledger)
            throws InterruptedException, IOException {
        int rotations = setup.rotations();
        int total = Math.multiplyExact(settings.seeds.length, rotations);
        IntFunction<Outcome.Key> key = index -> new Outcome.Key(settings.seeds[index / rotations], index % rotations);
        int done = (int)
                IntStream.range(0, total).mapToObj(key).filter(ledger::has).count();
        settings.listener.progressed(done, total);
        benched.clear();
        ExecutorService threads = Executors.newFixedThreadPool(settings.threads);
        try {
            CompletionService<Outcome> rounds = new ExecutorCompletionService<>(threads);
            int running = 0;
            for (int next = 0; next < total || running > 0; ) {
                if (next < total && running < settings.threads) {
                    Outcome.Key round = key.apply(next++);
                    if (!ledger.has(round) && !benches(entrants)) {
                        rounds.submit(() -> playRound(setup, round, entrants));
                        running++;
                    }
                } else {
                    ledger.add(rounds.take().get());
                    running--;
                    settings.listener.progressed(++done, total);
                }
            }
            return total - done;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause
                    ? cause
                    : new IllegalStateException("a round failed", e);
        } finally {
            threads.shutdownNow();
        }
    }

    private boolean benches(Map<String, Entrant> entrants) {
        entrants.forEach((name, entrant) -> {
            if (entrant.runaways() >= (long) RUNAWAYS_FOR_A_THREAD * settings.threads) {
                benched.add(name);
            }
        });
        return !benched.isEmpty();
    }

    private Outcome playRound(Setup setup, Outcome.Key round, Map<String, Entrant> entrants) {
        Match.Builder match = Match.builder()
                .rules(setup.rules())
                .map(setup.map(round.seed()))
                .seed(round.seed())
                .thinkTime(setup.thinkTime());
        for (String name : setup.lineUp(round.rotation())) {
            match.team(name, Objects.requireNonNull(entrants.get(name)));
        }
        return new Outcome(round, match.build().play().teams(), Outcome.THIS_SDK);
    }

    /** Collects the settings of a {@link Tournament}. A value out of range throws {@link IllegalArgumentException}. */
    public static final class Builder {
        private final List<String> names = new ArrayList<>();
        private final Map<String, Supplier<? extends Bot>> bots = new LinkedHashMap<>();
        private final List<Path> results = new ArrayList<>();
        private int teams;
        private long[] seeds = LongStream.rangeClosed(1, 50).toArray();
        private List<MapStyle> maps = List.of(MapStyle.values());
        private Rules rules = Rules.FINALS;
        private @Nullable Duration thinkTime;
        private int threads = Runtime.getRuntime().availableProcessors();
        private Listener listener = (done, total) -> {};

        private Builder() {}

        /** Enters a bot. A name that is entered again gets more seats, with the source of bots that it had first. */
        public Builder bot(String name, Supplier<? extends Bot> bot) {
            names.add(name);
            bots.putIfAbsent(name, bot);
            return this;
        }

        /** Sets the teams in a round, whose seats the bots fill in turn. By default each entry has one. */
        public Builder teams(int teams) {
            require(teams >= 1 && teams <= MapStyle.MAX_TEAMS, "a round takes 1 to 1,000 teams, not " + teams);
            this.teams = teams;
            return this;
        }

        /** Sets the seeds, both ends included. */
        public Builder seeds(long first, long last) {
            require(
                    first <= last && Long.compareUnsigned(last - first, MAX_SEEDS) < 0,
                    "a tournament takes 1 to 1,000,000 seeds, not " + first + ".." + last);
            return seeds(LongStream.rangeClosed(first, last));
        }

        /** Sets any seeds. One that is given twice is played once. */
        public Builder seeds(LongStream seeds) {
            long[] sorted = seeds.limit(MAX_SEEDS + 1).sorted().toArray();
            require(sorted.length >= 1 && sorted.length <= MAX_SEEDS, "a tournament takes 1 to 1,000,000 seeds");
            this.seeds = IntStream.range(0, sorted.length)
                    .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                    .mapToLong(i -> sorted[i])
                    .toArray();
            return this;
        }

        /** Sets the generators, which take turns: seed 1 gets the first. */
        public Builder maps(List<MapStyle> styles) {
            require(!styles.isEmpty(), "a tournament needs a generator of maps");
            maps = List.copyOf(styles);
            return this;
        }

        /** Sets the rules, for the referee and the bots alike. */
        public Builder rules(Rules rules) {
            this.rules = rules;
            return this;
        }

        /** Like {@link Match.Builder#thinkTime}, but the default is {@link Rules#turnDuration()}. */
        public Builder thinkTime(Duration limit) {
            require(limit.toMillis() >= 1, "a bot needs at least 1 ms to think, not " + limit);
            thinkTime = Duration.ofMillis(limit.toMillis());
            return this;
        }

        /** Sets how many rounds are played at once. */
        public Builder threads(int threads) {
            require(threads >= 1, "a tournament needs at least 1 thread, not " + threads);
            this.threads = threads;
            return this;
        }

        /**
         * Adds a results file, whose rounds are not played again. New rounds go to the first, which need not exist yet.
         */
        public Builder results(Path file) {
            results.add(file);
            return this;
        }

        /** Sets who is told of progress. */
        public Builder listener(Listener listener) {
            this.listener = listener;
            return this;
        }

        /** Makes the tournament, which needs a bot, and a seat for each entry. The builder can be used again. */
        public Tournament build() {
            require(!names.isEmpty(), "a tournament needs a bot");
            require(teams == 0 || teams >= names.size(), names.size() + " bots do not fit into " + teams + " teams");
            Builder copy = new Builder()
                    .teams(Math.max(teams, names.size()))
                    .seeds(LongStream.of(seeds))
                    .maps(maps)
                    .rules(rules)
                    .threads(threads)
                    .listener(listener);
            copy.names.addAll(names);
            copy.bots.putAll(bots);
            copy.results.addAll(results);
            copy.thinkTime = thinkTime;
            return new Tournament(copy);
        }

        private static void require(boolean holds, String otherwise) {
            if (!holds) {
                throw new IllegalArgumentException(otherwise);
            }
        }
    }
}
