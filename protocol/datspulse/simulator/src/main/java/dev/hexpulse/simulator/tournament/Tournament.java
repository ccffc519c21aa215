package dev.hexpulse.simulator.tournament;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.internal.FileExceptionTranslator;
import dev.hexpulse.harness.run.Competition;
import dev.hexpulse.harness.run.TournamentRunner;
import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.UnreadableFileException;
import dev.hexpulse.simulator.map.MapStyle;
import dev.hexpulse.simulator.match.DatsPulseGame;
import dev.hexpulse.simulator.match.Match;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Many rounds between the same bots. Each seed makes one map, and is played once for each turn of the list of bots
 * around the seats, so that every bot has every anthill. A bot that throws or hangs loses turns, and the tournament
 * goes on, unless it is caught in so many endless loops that it takes the processor from the others; see
 * {@link Report#unplayedRounds()}.
 */
public final class Tournament {
    /** The most seeds of one run. */
    public static final int MAX_SEEDS = TournamentRunner.MAX_SEEDS;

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
        Competition<Bot> competition = Competition.of(DatsPulseGame.definition(settings.rules))
                .teams(settings.teams)
                .maps(settings.maps.stream().map(MapStyle::name).toList());
        settings.bots.forEach(bot -> competition.bot(bot.getKey(), bot.getValue()));
        Optional.ofNullable(settings.thinkTime).ifPresent(competition::thinkTime);
        TournamentRunner runner = competition
                .tournament()
                .seeds(LongStream.of(settings.seeds))
                .threads(settings.threads)
                .listener(settings.listener::progressed);
        settings.results.forEach(runner::results);
        try {
            return new Report(runner.play());
        } catch (InvalidFileException fault) {
            throw FileExceptionTranslator.translated(fault);
        }
    }

    /** Collects the settings of a {@link Tournament}. A value out of range throws {@link IllegalArgumentException}. */
    public static final class Builder {
        private final List<Map.Entry<String, Supplier<? extends Bot>>> bots = new ArrayList<>();
        private final List<Path> results = new ArrayList<>();
        private int teams;
        private long[] seeds = LongStream.rangeClosed(1, 50).toArray();
        private List<MapStyle> maps = List.of();
        private Rules rules = Rules.FINALS;
        private @Nullable Duration thinkTime;
        private int threads = Runtime.getRuntime().availableProcessors();
        private Listener listener = (done, total) -> {};

        private Builder() {}

        /** Enters a bot. A name that is entered again gets more seats, with the source of bots that it had first. */
        public Builder bot(String name, Supplier<? extends Bot> bot) {
            bots.add(Map.entry(name, bot));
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
            long[] all = seeds.limit(MAX_SEEDS + 1).toArray();
            require(all.length >= 1 && all.length <= MAX_SEEDS, "a tournament takes 1 to 1,000,000 seeds");
            this.seeds = all;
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
            thinkTime = limit;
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
            require(!bots.isEmpty(), "a tournament needs a bot");
            require(teams == 0 || teams >= bots.size(), bots.size() + " bots do not fit into " + teams + " teams");
            Builder copy = new Builder()
                    .teams(Math.max(teams, bots.size()))
                    .rules(rules)
                    .threads(threads)
                    .listener(listener);
            copy.seeds = seeds;
            copy.maps = maps;
            copy.bots.addAll(bots);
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
