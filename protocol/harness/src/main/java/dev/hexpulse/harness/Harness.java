package dev.hexpulse.harness;

import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.Start;
import dev.hexpulse.harness.game.Starter;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.game.TextForm;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.commands.CommandDispatcher;
import dev.hexpulse.harness.internal.commands.TournamentCommand;
import dev.hexpulse.harness.internal.commands.TuneCommand;
import dev.hexpulse.harness.internal.commands.ViewFilmCommand;
import dev.hexpulse.harness.internal.match.GameChecker;
import dev.hexpulse.harness.internal.match.GameSpec;
import dev.hexpulse.harness.internal.match.JavaSport;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.match.TeamCount;
import dev.hexpulse.harness.internal.own.ConformCommand;
import dev.hexpulse.harness.internal.own.OwnCommand;
import dev.hexpulse.harness.internal.own.OwnCompetition;
import dev.hexpulse.harness.internal.own.OwnGame;
import dev.hexpulse.harness.internal.own.OwnOutput;
import dev.hexpulse.harness.internal.own.OwnPlay;
import dev.hexpulse.harness.internal.own.OwnSimulate;
import dev.hexpulse.harness.internal.own.RepeatTranscriptCommand;
import dev.hexpulse.harness.internal.roster.BotCatalog;
import dev.hexpulse.harness.internal.roster.BotType;
import dev.hexpulse.harness.internal.roster.JarBotDiscovery;
import dev.hexpulse.harness.internal.roster.MessageTypes;
import dev.hexpulse.harness.internal.terminal.LeftoverThreads;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.wire.Host;
import dev.hexpulse.harness.wire.Notation;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * The {@code main} of a game: it gives {@code simulate}, {@code tournament}, {@code tune} and {@code view}, and
 * {@code --help} lists their flags. Results go to standard output, progress and logs to standard error. The exit status
 * is 0 for done, 1 for failed and 2 for wrong usage.
 *
 * <p>Each setting returns this harness. One that makes no sense throws {@link IllegalArgumentException}.
 *
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
public final class Harness<V, A> {
    /** What a game's own command does. */
    @FunctionalInterface
    public interface Action {
        /**
         * Runs it, and returns the exit status. An {@link IOException} becomes one line and the status 1, and an
         * {@link IllegalArgumentException} one line and the status 2.
         *
         * @param out where results go
         * @param log takes one line of progress or of warning
         */
        int run(Flags flags, PrintStream out, Consumer<String> log) throws Exception;
    }

    /**
     * The bot's end of a contest's wire.
     *
     * @param <V> what a seat sees
     * @param <A> what it answers
     */
    @FunctionalInterface
    public interface Play<V, A> {
        /** Returns when it has played all that it was asked to. Exceptions count as for an {@link Action}. */
        void run(Stage<V, A> stage) throws Exception;
    }

    /** Plays one game of a contest's own engine on your referee. */
    @FunctionalInterface
    public interface TraceCheck {
        /**
         * Takes one JSON object, and returns for each of its turns what differs after it: a few words, or none. Any
         * exception means that the trace is malformed.
         */
        List<String> differences(String trace) throws IOException;
    }

    private final String name;
    private final Starter<V, A> starter;
    private final List<Flag<?>> flags = new ArrayList<>();
    private final List<BiFunction<OwnGame<V, A>, Terminal, Object>> commands = new ArrayList<>();
    private final List<OwnOutput<V, A>> outputs = new ArrayList<>();
    private BotCatalog<Strategy<V, A>> roster =
            new BotCatalog<>(new BotType<>(Strategy.class, Harness.class, this::messages));
    private TeamCount teams = new TeamCount(2, 2, 2);
    private List<String> maps = List.of("");
    private OwnGame.Lineup lineup = new OwnGame.Lineup(null, List.of(), List.of("--teams"));
    private @Nullable BiFunction<OwnGame<V, A>, Terminal, CommandLine> play;
    private @Nullable List<String> headlines;
    private @Nullable Notation<V, A> notation;
    private @Nullable Host<V, A> host;
    private @Nullable TextForm<V, A> text;
    private @Nullable Duration firstThinkTime;
    private Duration thinkTime = Duration.ofSeconds(1);

    private Harness(String name, Starter<V, A> starter) {
        this.name = name;
        this.starter = starter;
    }

    /**
     * Starts with a game of two teams, and no bots.
     *
     * @param name goes into results and replays, so that those of two games are never mixed
     */
    public static <V, A> Harness<V, A> of(String name, Starter<V, A> starter) {
        require(!name.isBlank(), "a game needs a name");
        return new Harness<>(name, starter);
    }

    /** Registers a bot, of which each seat of each round gets a fresh one. The first is the default. */
    public Harness<V, A> bot(String name, Supplier<? extends Strategy<V, A>> bot) {
        roster = roster.plus(Participant.Coded.of(name, bot));
        return this;
    }

    /** Like {@link #bot}, for one that rolls dice. Its seed repeats with the round, and tells nothing of the game's. */
    public Harness<V, A> seededBot(String name, LongFunction<? extends Strategy<V, A>> bot) {
        roster = roster.plus(new Participant.Coded<>(name, bot, bot.getClass()));
        return this;
    }

    /** Sets how many teams a round can have, up to 1,000, and how many it has if the user names no bots. */
    public Harness<V, A> teams(int min, int usual, int max) {
        require(
                1 <= min && min <= usual && usual <= max && max <= TeamCount.LIMIT,
                "teams must rise from 1 to at most 1,000, but are " + List.of(min, usual, max));
        teams = new TeamCount(min, usual, max);
        return this;
    }

    /**
     * Like {@link #teams(int, int, int)}, for a game that takes only these numbers, the usual one first. The flag is
     * its own word for {@code --teams} in {@code simulate}.
     */
    public Harness<V, A> teams(String flag, Integer... counts) {
        require(counts.length > 0, "a game needs a number of teams");
        lineup = new OwnGame.Lineup(
                lineup.opponent(),
                List.of(counts),
                Stream.of("--teams", flag).distinct().toList());
        return teams(Collections.min(lineup.counts()), counts[0], Collections.max(lineup.counts()));
    }

    /**
     * Lets this registered bot play all teams but the first, unless the user names the bots. Otherwise all registered
     * ones take turns.
     */
    public Harness<V, A> opponent(String name) {
        require(
                roster.entries().stream().anyMatch(bot -> bot.name().equals(name)),
                "register the bot '" + name + "' before making it the opponent");
        lineup = new OwnGame.Lineup(name, lineup.counts(), lineup.teamsFlags());
        return this;
    }

    /**
     * Starts the object of {@code simulate --json} with {@code winner} (a bot, or "draw"), {@code scores} (each bot's
     * best), and these figures of the first team.
     */
    public Harness<V, A> headlines(String... figures) {
        headlines = List.of(figures);
        return this;
    }

    /** Names the maps or generators for {@code --map}. The first is the default, and tournaments take them in turn. */
    public Harness<V, A> maps(String... names) {
        require(
                names.length > 0 && Stream.of(names).noneMatch(map -> map.isBlank() || map.contains(",")),
                "each map needs a name without a comma");
        maps = List.of(names);
        return this;
    }

    /**
     * Adds a setting of the game to {@code simulate} and {@code tournament}. Its value comes with each {@link Start},
     * and results remember it.
     */
    public Harness<V, A> flag(Flag<?> flag) {
        flags.add(flag);
        return this;
    }

    /** Lets programs in any language play on standard input and output, as {@code --bot NAME=COMMAND}. */
    public Harness<V, A> text(TextForm<V, A> form) {
        text = form;
        return this;
    }

    /** Lets programs play as {@code --bot NAME=COMMAND} on the contest's own wire, in place of {@link #text}. */
    public Harness<V, A> wire(Host<V, A> host) {
        this.host = host;
        return this;
    }

    /**
     * Like {@link #wire(Host)}, for a referee that bots connect to. It also adds {@code serve}, which by default
     * listens on this port.
     */
    public Harness<V, A> wire(int usualPort, Host<V, A> host) {
        commands.add((game, terminal) -> OwnSimulate.serve(game, usualPort, terminal));
        return wire(host);
    }

    /**
     * Adds {@code play}, which has these flags and {@code --bot}. It becomes the default command, since contests start
     * a bot with arguments of their own.
     */
    public Harness<V, A> play(String description, List<Flag<?>> flags, Play<V, A> action) {
        play = (game, terminal) -> OwnPlay.command(game, description, flags, action, terminal);
        return this;
    }

    /**
     * Gives {@code simulate}, {@code serve} and {@code play} the flag {@code --record}, and adds {@code repeat}, which
     * feeds such a file to a bot.
     */
    public Harness<V, A> transcripts(Notation<V, A> notation) {
        this.notation = notation;
        commands.add(RepeatTranscriptCommand::new);
        return this;
    }

    /** Adds {@code conform}, which holds the referee against a file of the official engine's games. */
    public Harness<V, A> traces(TraceCheck check) {
        commands.add((game, terminal) -> new ConformCommand(check, terminal));
        return this;
    }

    /**
     * Sets the time for a turn, which is 1 s by default, with 5 s more for a program to start. In {@code simulate} it
     * holds only for programs, so that a debugger can stop a Java bot. A bot that is late three times in a row sits out
     * the rest of the round.
     */
    public Harness<V, A> thinkTime(Duration limit) {
        require(limit.toMillis() >= 1, "a bot needs at least 1 ms to think, not " + limit);
        thinkTime = limit;
        return this;
    }

    /**
     * Like {@link #thinkTime(Duration)}, with a limit of its own for a bot's first turn, in which a program must also
     * start.
     */
    public Harness<V, A> thinkTime(Duration first, Duration later) {
        require(first.compareTo(later) >= 0, "the first turn cannot be shorter than the others");
        firstThinkTime = first;
        return thinkTime(later);
    }

    /** Adds a command, which has only the flags given here. */
    public Harness<V, A> command(String name, String description, List<Flag<?>> flags, Action action) {
        OwnCommand command = new OwnCommand(name, description, List.copyOf(flags));
        commands.add(
                (game, terminal) -> command.doing(values -> action.run(values, terminal.out(), terminal::message)));
        return this;
    }

    /** Gives {@code simulate} a flag that names a file, and says what goes into that once the round has ended. */
    public <G extends TurnGame<V, A>> Harness<V, A> output(
            String flag, String description, Class<G> game, Function<? super G, String> content) {
        outputs.add(new OwnOutput<>(Flag.file(flag, description), ended -> content.apply(game.cast(ended))));
        return this;
    }

    /**
     * Plays a few rounds twice with the registered bots, for a test of the game. The same seed must give the same
     * views, actions and scores, every team must get a seat and a score, and a round must end, also if no bot answers.
     *
     * @throws AssertionError that names the first promise that is broken
     */
    public void check() {
        require(!roster.entries().isEmpty(), "the check needs a bot to play with");
        new GameChecker<>(spec(), roster.entries()).run();
    }

    /**
     * Runs the command that the arguments name, by default {@code simulate}. It returns if that succeeded, and
     * otherwise ends the JVM with the exit status. Threads that bots have started do not keep the JVM alive after
     * {@code main}.
     */
    public void launch(String... args) {
        LeftoverThreads leftovers = new LeftoverThreads();
        leftovers.finish(execute(System.out, System.err, args));
    }

    /** Runs a command with the given streams, and returns its exit status without ending the JVM. */
    public int execute(PrintStream out, PrintStream err, String... args) {
        JarBotDiscovery.intercept(roster);
        Terminal terminal = new Terminal(out, err);
        BotCatalog<Strategy<V, A>> bots = roster.fresh(terminal::message);
        String names = bots.entries().stream().map(Participant::name).collect(Collectors.joining(", "));
        String description =
                "Plays " + name + ". With no command, it " + (play == null ? "simulates a round." : "does as play.")
                        + (names.isEmpty() ? "" : " Bots: " + names + ".")
                        + (maps.get(0).isEmpty() ? "" : " Maps: " + String.join(", ", maps) + ".");
        OwnGame<V, A> game = new OwnGame<>(spec(), bots, lineup, notation, outputs, headlines);
        CommandDispatcher all = new CommandDispatcher(name + ".jar", description.replace("%", "%%"), terminal)
                .add(OwnSimulate.command(game, terminal))
                .add(OwnCompetition.command(game, competition -> new TournamentCommand(competition, terminal)))
                .add(OwnCompetition.command(game, competition -> new TuneCommand(competition, terminal)))
                .add(new ViewFilmCommand(terminal));
        if (play != null) {
            all.addDefault(play.apply(game, terminal));
        }
        commands.forEach(command -> all.add(command.apply(game, terminal)));
        return all.execute(args);
    }

    private GameSpec<V, A> spec() {
        return new GameSpec<>(name, starter, teams, maps, List.copyOf(flags), text, host, firstThinkTime, thinkTime);
    }

    private Set<Class<?>> messages() {
        try {
            return MessageTypes.of(new JavaSport<>(spec(), Flags.DEFAULTS).referee());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
