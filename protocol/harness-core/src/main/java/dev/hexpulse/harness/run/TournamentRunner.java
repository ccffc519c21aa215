package dev.hexpulse.harness.run;

import dev.hexpulse.harness.game.GameDefinition;
import dev.hexpulse.harness.internal.match.GameSpec;
import dev.hexpulse.harness.internal.report.TournamentStatistics;
import dev.hexpulse.harness.internal.results.GameResultsInfo;
import dev.hexpulse.harness.internal.results.ResultStore;
import dev.hexpulse.harness.internal.tournament.MatchExecutor;
import dev.hexpulse.harness.internal.tournament.Seeds;
import dev.hexpulse.harness.internal.tournament.TournamentLoop;
import dev.hexpulse.harness.internal.tournament.TournamentPlan;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.harness.result.ProgressListener;
import dev.hexpulse.harness.result.TournamentResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Plays many rounds between the same bots. Each seed is played in several line-ups, so that no bot gains by its seat or
 * its neighbours. A bot that throws an exception or times out loses that turn, and the tournament goes on.
 *
 * <p>{@link Competition#tournament} makes it. Each setting returns this runner, and a wrong one throws
 * {@link IllegalArgumentException}.
 */
public final class TournamentRunner {
    /** The most seeds of one run. */
    public static final int MAX_SEEDS = Seeds.LIMIT;

    private final Competition<?> competition;
    private final List<Path> results = new ArrayList<>();
    private Seeds seeds = Seeds.of(LongStream.rangeClosed(1, 50));
    private int shard = 1;
    private int shards = 1;
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable String gauntlet;
    private @Nullable Double margin;
    private @Nullable Path keep;
    private ProgressListener listener = (done, total) -> {};

    TournamentRunner(Competition<?> competition) {
        this.competition = competition;
    }

    /**
     * Merges results files of a game, without playing or changing anything. A round that is in several files counts
     * once.
     *
     * @throws IOException if a file is no results file of that game, or has other settings than the first, or another
     *     version of a bot
     */
    public static TournamentResult read(GameDefinition<?> game, List<Path> files) throws IOException {
        GameSpec<?, ?, ?> spec = GameSpec.of(game);
        return TournamentStatistics.read(files, GameResultsInfo.of(spec), spec.sdkHash());
    }

    /** Like {@link #read(GameDefinition, List)}, for the files of any one game. */
    public static TournamentResult read(List<Path> files) throws IOException {
        return TournamentStatistics.read(files, GameResultsInfo.plain(null), null);
    }

    /** Sets the seeds, both ends included. The default is 1 to 50. */
    public TournamentRunner seeds(long first, long last) {
        UsageException.require(
                first <= last && Long.compareUnsigned(last - first, MAX_SEEDS) < 0,
                "a tournament takes 1 to 1,000,000 seeds, not " + first + ".." + last);
        return seeds(LongStream.rangeClosed(first, last));
    }

    /** Sets any seeds. One that is given twice is played once. */
    public TournamentRunner seeds(LongStream all) {
        seeds = Seeds.of(all);
        return this;
    }

    /** Plays only one of every {@code count} seeds, to share a tournament among machines. Shards count from 1. */
    public TournamentRunner shard(int number, int count) {
        shards = UsageException.requireRange("N of --shard K/N", count, 1, MAX_SEEDS);
        shard = UsageException.requireRange("K of --shard K/N", number, 1, count);
        return this;
    }

    /** Sets how many rounds are played at once. The default is one for each core. */
    public TournamentRunner threads(int count) {
        UsageException.require(count >= 1, "a tournament needs at least 1 thread, not " + count);
        threads = count;
        return this;
    }

    /**
     * Plays only the rounds in which one bot takes part, and compares only that bot with the others. Use it to add a
     * new version to a results file.
     */
    public TournamentRunner gauntlet(String bot) {
        gauntlet = bot;
        return this;
    }

    /**
     * Adds a results file, whose rounds are not played again. New rounds go to the first, which need not exist yet. A
     * file may have other bots too, which then appear only in the ratings. Unless the number of teams is set, it is the
     * file's.
     */
    public TournamentRunner results(Path file) {
        results.add(file);
        return this;
    }

    /**
     * Stops as soon as a sequential test has found, for each pair, that one bot is better or that both are level.
     *
     * @param points how far from 50% a share of wins may be and still count as level, from 0.1 to 40
     */
    public TournamentRunner untilDecided(double points) {
        UsageException.require(
                points >= 0.1 && points <= 40, "--margin must be from 0.1 to 40 points, but is " + points);
        margin = points / 100;
        return this;
    }

    /**
     * Writes a transcript of each round that is played into this folder, which is made if it is missing. It has each
     * seat's input, answer, standard error and time on each turn. Shards and later runs may share the folder.
     *
     * @see TournamentResult#keptFile
     */
    public TournamentRunner keep(Path folder) {
        keep = folder;
        return this;
    }

    /** Sets who is told of the progress. */
    public TournamentRunner listener(ProgressListener progress) {
        listener = progress;
        return this;
    }

    /**
     * Plays the rounds that the results files lack, and returns the result of those and of all stored ones. It does not
     * depend on the number of threads, unless a bot times out, searches on the clock or keeps state in static fields.
     *
     * @throws IOException if a results file has other settings or another version of a bot, which is then left as it
     *     is, or if no round can be played. If only some rounds fail, see {@link TournamentResult#unplayedRounds}
     */
    public TournamentResult play() throws IOException, InterruptedException {
        Optional<Integer> storedTeams = results.stream()
                .flatMap(file -> ResultStore.teamsIn(file, competition.resultsInfo()).stream())
                .findFirst();
        try (MatchExecutor executor =
                competition.executor(storedTeams.orElse(competition.names().size()))) {
            return play(executor);
        }
    }

    private TournamentResult play(MatchExecutor executor) throws IOException, InterruptedException {
        List<String> bots = executor.setup().distinctBots();
        UsageException.require(
                gauntlet == null || bots.contains(gauntlet),
                "the bot of --gauntlet must be entered too; choose from " + String.join(", ", bots));
        UsageException.require(
                gauntlet == null || bots.size() > 1, "--gauntlet needs other bots to play against; enter them too");
        UsageException.require(
                margin == null
                        || (executor.setup().distinctBots().size() > 1
                                && executor.setup().teams() > 1),
                "--until-decided needs two bots that meet in a round");
        UsageException.require(
                margin == null || shards == 1, "a sequential test must see every seed, so it cannot have shards");
        ProgramKnobs.checkValues(competition);
        TournamentPlan plan = new TournamentPlan(
                seeds.shard(shard, shards), threads, List.copyOf(results), gauntlet, margin, keep, listener);
        return TournamentLoop.play(executor, plan, competition.resultsInfo());
    }
}
