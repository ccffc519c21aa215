package dev.hexpulse.harness.run;

import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.GameDefinition;
import dev.hexpulse.harness.internal.codingame.GameFiles;
import dev.hexpulse.harness.internal.identity.RefereeVersions;
import dev.hexpulse.harness.internal.match.GameSpec;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.match.TeamCount;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.process.ProgramLogs;
import dev.hexpulse.harness.internal.results.GameResultsInfo;
import dev.hexpulse.harness.internal.tournament.InProcessExecutor;
import dev.hexpulse.harness.internal.tournament.MatchExecutor;
import dev.hexpulse.harness.internal.tournament.RefereeExecutor;
import dev.hexpulse.harness.internal.tournament.RefereeSettings;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.json.internal.Excerpt;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Some bots and the game that they play. Enter the bots, and then call {@link #match}, {@link #tournament} or
 * {@link #tuning}.
 *
 * <p>Each setting returns this competition, and a wrong one throws {@link IllegalArgumentException}. It is not
 * thread-safe.
 *
 * @param <B> the interface that the bots implement
 */
public final class Competition<B> {
    private static final Set<String> ADDRESS_PLACEHOLDERS = Set.of("host", "port", "url");

    final List<Participant<B>> bots = new ArrayList<>();

    /** Null on a contest's own referee. */
    final @Nullable GameSpec<B, ?, ?> game;

    /** Null for a game in Java. */
    private final @Nullable RefereeSettings referee;

    private @Nullable Integer teams;

    /** The rules of the latest executor, as JSON; empty before there is one. */
    private String currentRules = "";

    List<String> maps = List.of();
    Flags flags = Flags.DEFAULTS;

    @Nullable
    Duration thinkTime;

    /** Zero if bots search on a count. */
    private Duration searchTime = Duration.ZERO;

    ProgramLogs logs = ProgramLogs.NONE;

    private Competition(@Nullable GameSpec<B, ?, ?> game, @Nullable RefereeSettings referee) {
        this.game = game;
        this.referee = referee;
    }

    /** Starts a competition without bots, in a game whose referee is written in Java. */
    public static <B> Competition<B> of(GameDefinition<B> game) {
        return new Competition<>(GameSpec.of(game), null);
    }

    /**
     * Starts a competition of {@linkplain #program programs} on a contest's own referee.
     *
     * @param command plays one round, and prints a score on each line or JSON with ranks. In it, {@code {seed}} stands
     *     for the seed, and {@code {1}}, {@code {2}} and so on for the commands of the bots
     * @param roundLimit the referee is ended if a round takes longer
     */
    public static Competition<Void> onReferee(String command, Duration roundLimit) {
        return new Competition<>(null, RefereeSettings.ofCommand(command, roundLimit));
    }

    /**
     * Starts a competition of {@linkplain #program programs} in a game that is built on CodinGame's engine, with its
     * full rules. The game runs unchanged on your own copy of the engine, in JVMs that are reused for many rounds.
     *
     * @param path the folder of a Maven project that has been built, a jar, or a class path
     * @param roundLimit the referee is ended if a round takes longer
     * @throws IOException if the game or the engine is not found there
     */
    public static Competition<Void> onCodinGame(String path, Duration roundLimit) throws IOException {
        return new Competition<>(null, RefereeSettings.ofCodinGame(GameFiles.find(path), roundLimit));
    }

    /**
     * Starts a competition of {@linkplain #program programs} on a referee with cg-brutaltester's old protocol, which
     * begins with {@code ###Start}. A bot's score is the number of bots behind it. A bot has one second for a turn, or
     * the {@link #thinkTime}, and one second more for its first.
     *
     * @param roundLimit the referee is ended if a round takes longer
     */
    public static Competition<Void> onOldReferee(String command, Duration roundLimit) {
        return new Competition<>(null, RefereeSettings.ofOldProtocol(command, roundLimit));
    }

    /** Plays the rules of a league, from 1 to 19, in a game {@linkplain #onCodinGame on CodinGame's engine}. */
    public Competition<B> league(int level) {
        requireReferee("a league").league(level);
        return this;
    }

    /**
     * Multiplies all time limits of {@link #onCodinGame} or {@link #onOldReferee}, for a busy machine or a debugger. A
     * results file never mixes rounds of different factors.
     *
     * @param factor from 0.01 to 1,000,000
     */
    public Competition<B> timeFactor(double factor) {
        requireReferee("a factor for time limits").timeFactor(factor);
        return this;
    }

    /** Enters a bot. Each seat of each round gets a new instance. Enter a name again to give that bot more seats. */
    public Competition<B> bot(String name, Supplier<? extends B> factory) {
        requireJavaGame("a bot in Java");
        bots.add(Participant.JavaBot.of(name, factory));
        return this;
    }

    /**
     * Like {@link #bot}, for one that uses random numbers. Its seed is the same whenever the round is played again, and
     * tells nothing about the game's seed.
     */
    public Competition<B> seededBot(String name, LongFunction<? extends B> factory) {
        requireJavaGame("a bot in Java");
        bots.add(new Participant.JavaBot<>(name, factory, factory.getClass()));
        return this;
    }

    /** Enters a program in any language. Its command runs without a shell; quotes keep words together. */
    public Competition<B> program(String name, String command) {
        UsageException.reading(() -> ProgramCommand.parse(command));
        UsageException.require(
                game == null || game.protocols().takePrograms(), "programs cannot play a game that has no protocol");
        bots.add(new Participant.External<>(name, command));
        return this;
    }

    /** Sets the teams of a round, which the bots fill in turn. By default each bot has one, if the game allows that. */
    public Competition<B> teams(int count) {
        teams = game == null
                ? UsageException.requireRange("--teams", count, 1, TeamCount.LIMIT)
                : game.teams().require("--teams", count, game.name());
        return this;
    }

    /** Chooses among the game's maps. A match uses the first, and a tournament uses them in turn. */
    public Competition<B> maps(List<String> names) {
        maps = names.stream().map(requireJavaGame("a map")::map).toList();
        return this;
    }

    /** Sets the values of the game's flags. */
    public Competition<B> flags(Flags values) {
        requireJavaGame("a flag");
        flags = values;
        return this;
    }

    /**
     * Sets the time for a turn in place of the game's. Without this, a bot in Java has no limit in a single
     * {@link #match}, so that a debugger can stop it.
     */
    public Competition<B> thinkTime(Duration limit) {
        Duration whole =
                Duration.ofMillis(UsageException.requireThinkTime(limit).toMillis());
        if (referee != null) {
            referee.thinkTime(whole);
        }
        thinkTime = whole;
        return this;
    }

    /**
     * Puts bots in Java on the clock, to compare searches at equal time: {@code TurnContext.budget} then gives this
     * time on each turn, in place of the bot's own number of steps. Rounds can then no longer be repeated exactly, and
     * a results file never mixes them with others.
     *
     * @param time whole milliseconds, and less than the {@link #thinkTime}
     */
    public Competition<B> searchTime(Duration time) {
        UsageException.require(
                requireJavaGame("a time for searches").adapter() == null,
                "only a Strategy takes a time for searches, and this game's bots have another interface");
        searchTime = Duration.ofMillis(UsageException.requireThinkTime(time).toMillis());
        return this;
    }

    /** Returns the time for searches, unless it would make bots time out. A null limit stands for none. */
    Duration searchTimeWithin(@Nullable Duration limit) {
        if (limit != null && searchTime.compareTo(limit) >= 0) {
            throw new UsageException("--search-ms must be less than the time limit of " + limit.toMillis()
                    + " ms, or bots would time out; lower it, or raise --think-ms");
        }
        return searchTime;
    }

    /** Keeps what programs print besides their answers: one file for each round and program. It creates the folder. */
    public Competition<B> logs(Path folder) throws IOException {
        logs = ProgramLogs.inFolder(folder);
        return this;
    }

    /** Like {@link #logs(Path)}, but passes on each line at once, on any thread, with the program's name before it. */
    public Competition<B> logs(Consumer<String> lines) {
        logs = ProgramLogs.lineByLine(lines);
        return this;
    }

    /** Sets up one round, with the bots in the order in which they were entered. */
    public MatchRunner<B> match() {
        requireNoOpenPlaceholder(Set.of());
        return new MatchRunner<>(this);
    }

    /** Sets up many rounds, to find which bot is better. */
    public TournamentRunner tournament() {
        requireNoOpenPlaceholder(Set.of());
        return new TournamentRunner(this);
    }

    /** Sets up a search for the best knob values of the first bot, against the other bots or else against itself. */
    public TuningRunner tuning() {
        return new TuningRunner(this);
    }

    /** Refuses a command that would get a placeholder such as <code>{k}</code> as an argument, in place of a value. */
    void requireNoOpenPlaceholder(Set<String> knobsOfFirstBot) {
        for (Participant<B> bot : bots) {
            if (bot instanceof Participant.External<B> program) {
                boolean isFirst = bot.name().equals(bots.get(0).name());
                for (String name : ProgramCommand.parse(program.command()).placeholders()) {
                    UsageException.require(
                            ADDRESS_PLACEHOLDERS.contains(name) || (isFirst && knobsOfFirstBot.contains(name)),
                            "the command of " + Excerpt.of(bot.name()) + " has {" + name + "}, but no knob fills it;"
                                    + " put a value there, or name the bot " + Excerpt.of(bot.name()) + ":" + name
                                    + "=VALUE");
                }
            }
        }
        if (referee != null) {
            for (String name : referee.placeholders()) {
                UsageException.require(
                        name.equals("seed") || ADDRESS_PLACEHOLDERS.contains(name),
                        "the referee's command has {" + name + "}, but only {seed}, {1}, {2} and so on are filled in");
            }
        }
    }

    private RefereeSettings requireReferee(String what) {
        if (referee == null) {
            throw new UsageException("a game in Java does not take " + what);
        }
        return referee;
    }

    GameSpec<B, ?, ?> requireJavaGame(String what) {
        if (game == null) {
            throw new UsageException("a contest's own referee does not take " + what);
        }
        return game;
    }

    List<String> names() {
        UsageException.requireRange("the number of bots", bots.size(), 1, TeamCount.LIMIT);
        return bots.stream().map(Participant::name).toList();
    }

    /** Returns the teams of a round: as many as were set, or else as the game has for so many bots. */
    int teamsOf(GameSpec<B, ?, ?> spec, int botCount) {
        return teams == null ? spec.teams().forBots(botCount) : teams;
    }

    GameResultsInfo resultsInfo() {
        GameResultsInfo info = game == null ? GameResultsInfo.plain(GameResultsInfo.REFEREE) : GameResultsInfo.of(game);
        if (info.migration() instanceof RefereeVersions versions) {
            versions.add(currentRules);
        }
        return info;
    }

    /** Takes the number of teams to aim at, unless that was set. The caller closes the executor. */
    MatchExecutor executor(int wantedTeams) throws IOException, InterruptedException {
        return executor(bots, logs, wantedTeams);
    }

    /** Returns an executor on which this program is the only bot, and which keeps no logs. */
    MatchExecutor executorOfOnly(String name, String command) throws IOException, InterruptedException {
        int wantedTeams = game == null
                ? bots.size()
                : Math.max(bots.size(), game.defaults().selfPlayTeams());
        return executor(List.of(new Participant.External<>(name, command)), ProgramLogs.NONE, wantedTeams);
    }

    private MatchExecutor executor(List<Participant<B>> players, ProgramLogs output, int wantedTeams)
            throws IOException, InterruptedException {
        if (game != null) {
            int count = teamsOf(game, wantedTeams);
            MatchExecutor executor = new InProcessExecutor<>(
                    game,
                    flags,
                    players,
                    count,
                    maps.isEmpty() ? game.defaults().tournamentMaps() : maps,
                    thinkTime,
                    searchTimeWithin(thinkTime == null ? game.thinkTime() : thinkTime),
                    output);
            currentRules = executor.setup().rulesJson();
            return executor;
        }
        return refereeExecutor(players, output, wantedTeams, false);
    }

    /** With {@code isExact}, the wanted number of teams is taken even if it is not known to fit the game. */
    RefereeExecutor refereeExecutor(int wantedTeams, boolean isExact) throws IOException {
        return refereeExecutor(bots, logs, wantedTeams, isExact);
    }

    private RefereeExecutor refereeExecutor(
            List<Participant<B>> players, ProgramLogs output, int wantedTeams, boolean isExact) throws IOException {
        Map<String, String> commands = new LinkedHashMap<>();
        players.forEach(bot -> commands.putIfAbsent(bot.name(), ((Participant.External<B>) bot).command()));
        Integer count = teams == null && isExact ? Integer.valueOf(wantedTeams) : teams;
        List<String> names = players.stream().map(Participant::name).toList();
        RefereeExecutor executor =
                new RefereeExecutor(requireReferee("a referee").open(count, wantedTeams), names, commands, output);
        currentRules = executor.setup().rulesJson();
        return executor;
    }
}
