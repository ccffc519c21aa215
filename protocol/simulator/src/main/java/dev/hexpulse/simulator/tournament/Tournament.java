package dev.hexpulse.simulator.tournament;

import dev.hexpulse.client.Bot;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.UnreadableFileException;
import dev.hexpulse.simulator.map.MapStyle;
import dev.hexpulse.simulator.match.Match;
import dev.hexpulse.simulator.match.MatchResult;
import dev.hexpulse.simulator.match.internal.Tally;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Many rounds between the same bots. Each seed makes one map, and is played once for each turn of the list of bots
 * around the seats, so that every bot has every anthill. A bot that throws or hangs loses turns, and the tournament
 * goes on.
 */
public final class Tournament {
    /** The most seeds of one run. */
    public static final int MAX_SEEDS = 1_000_000;

    private static final System.Logger LOG = System.getLogger(Tournament.class.getName());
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
        Map<String, String> fingerprints = new HashMap<>();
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
            playMissing(setup, entrants, ledger);
            return ledger.report().orElseThrow();
        }
    }

    private void playMissing(Setup setup, Map<String, Entrant> entrants, Ledger ledger) throws InterruptedException {
        int rotations = setup.rotations();
        List<Outcome.Key> missing = LongStream.rangeClosed(settings.firstSeed, settings.lastSeed)
                .boxed()
                .flatMap(seed -> IntStream.range(0, rotations).mapToObj(rotation -> new Outcome.Key(seed, rotation)))
                .filter(round -> !ledger.has(round))
                .toList();
        int total = Math.toIntExact((settings.lastSeed - settings.firstSeed + 1) * rotations);
        settings.listener.progressed(total - missing.size(), total);
        ExecutorService threads = Executors.newFixedThreadPool(settings.threads);
        try {
            CompletionService<Outcome> rounds = new ExecutorCompletionService<>(threads);
            Set<String> benched = ConcurrentHashMap.newKeySet();
            missing.forEach(round -> rounds.submit(() -> playRound(setup, round, entrants, benched)));
            for (int left = missing.size() - 1; left >= 0; left--) {
                ledger.add(rounds.take().get());
                settings.listener.progressed(total - left, total);
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause
                    ? cause
                    : new IllegalStateException("a round failed", e);
        } finally {
            threads.shutdownNow();
        }
    }

    private Outcome playRound(Setup setup, Outcome.Key round, Map<String, Entrant> entrants, Set<String> benched) {
        entrants.forEach((name, entrant) -> {
            if (entrant.runaways() >= (long) RUNAWAYS_FOR_A_THREAD * settings.threads && benched.add(name)) {
                LOG.log(
                        System.Logger.Level.WARNING,
                        name + " is caught in endless loops that starve the other bots, so it loses all further turns");
            }
        });
        Set<String> absent = Set.copyOf(benched);
        Match.Builder match = Match.builder()
                .rules(setup.rules())
                .map(setup.map(round.seed()))
                .seed(round.seed())
                .thinkTime(setup.thinkTime());
        for (String name : setup.lineUp(round.rotation())) {
            if (absent.contains(name)) {
                match.remoteTeam(name);
            } else {
                match.team(name, Objects.requireNonNull(entrants.get(name)));
            }
        }
        MatchResult result = match.build().play();
        return new Outcome(
                round,
                result.teams().stream()
                        .map(team -> absent.contains(team.bot()) ? Tally.benched(team, result.turns()) : team)
                        .toList());
    }

    /** Collects the settings of a {@link Tournament}. A value out of range throws {@link IllegalArgumentException}. */
    public static final class Builder {
        private final List<String> names = new ArrayList<>();
        private final Map<String, Supplier<? extends Bot>> bots = new LinkedHashMap<>();
        private final List<Path> results = new ArrayList<>();
        private int teams;
        private long firstSeed = 1;
        private long lastSeed = 50;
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
            firstSeed = first;
            lastSeed = last;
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
                    .seeds(firstSeed, lastSeed)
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
