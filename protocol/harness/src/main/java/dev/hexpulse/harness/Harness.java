package dev.hexpulse.harness;

import dev.hexpulse.gametree.Evaluator;
import dev.hexpulse.gametree.GameState;
import dev.hexpulse.harness.command.CommandContext;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.GameDefinition;
import dev.hexpulse.harness.game.NamedBot;
import dev.hexpulse.harness.game.PlayerView;
import dev.hexpulse.harness.game.SearchBot;
import dev.hexpulse.harness.game.Start;
import dev.hexpulse.harness.game.Starter;
import dev.hexpulse.harness.game.StateStarter;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.game.TextForm;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.commands.ConformCommand;
import dev.hexpulse.harness.internal.commands.CustomCommand;
import dev.hexpulse.harness.internal.commands.SimulateCommand;
import dev.hexpulse.harness.internal.conformance.CustomComparison;
import dev.hexpulse.harness.internal.conformance.FileComparison;
import dev.hexpulse.harness.internal.conformance.ProtocolComparison;
import dev.hexpulse.harness.internal.match.GameSpec;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.options.GameSettings;
import dev.hexpulse.harness.internal.transcript.TranscriptSink;
import dev.hexpulse.harness.internal.transcript.TranscriptWriter;
import dev.hexpulse.harness.run.Competition;
import dev.hexpulse.harness.run.GameBuilder;
import dev.hexpulse.harness.wire.FirstInput;
import dev.hexpulse.harness.wire.Host;
import dev.hexpulse.harness.wire.Notation;
import dev.hexpulse.harness.wire.TextProtocol;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code main} of a game: it gives {@code simulate}, {@code tournament}, {@code tune} and {@code view}, and
 * {@code --help} lists their flags. Results go to standard output, progress and logs to standard error. The exit status
 * is 0 for done, 1 for failed and 2 for wrong usage.
 *
 * <p>Each setting returns this harness, and a wrong one throws {@link IllegalArgumentException}. To play the game from
 * Java, as in a test, give {@link #definition} to a {@link Competition}.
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
     * The bot's side of a contest's protocol, which the command {@code play} runs.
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

    private static final Flag<String> BOT =
            Flag.text("--bot", "", "The bot, by name, class or NAME@FILE.jar. Default: the first that is registered.");

    private final GameBuilder<V, A> game;
    private final GameLauncher<Strategy<V, A>> launcher;
    private @Nullable Notation<V, A> notation;
    private @Nullable TextForm<V, A> text;

    /** How a game of a state starts in {@code conform}, unless it says so itself; null for other games. */
    private @Nullable Function<FirstInput<V>, TurnGame<V, A>> stateFromFirstInput;

    /** What {@code conform} does; null while the game does not have that command. */
    private @Nullable Supplier<FileComparison> comparison;

    private Harness(String name, GameBuilder<V, A> game) {
        this.game = game;
        launcher = GameLauncher.of(name + ".jar", flags -> game.build());
    }

    /**
     * Starts with a game of two teams, and no bots.
     *
     * @param name goes into results and films, so that those of two games are never mixed
     */
    public static <V, A> Harness<V, A> of(String name, Starter<V, A> starter) {
        return new Harness<>(name, GameBuilder.of(name, starter));
    }

    /**
     * Starts with a game whose rules are a {@link GameState}, on the referee that {@link GameBuilder#ofState}
     * describes. It has the ready bots {@code mcts}, {@code rave} and {@code random} of {@link SearchBot}. The bots
     * that you register come before those, and may replace them by name. Unless the user names the bots, the first
     * plays against {@code mcts}.
     */
    public static <S extends GameState<S>> Harness<PlayerView<S>, Integer> ofState(
            String name, StateStarter<S> starter) {
        return withReadyBots(name, starter, ReadyBots.<S>of(null));
    }

    /**
     * Like {@link #ofState(String, StateStarter)}, and adds the ready bots {@code alphabeta}, {@code beam} and
     * {@code horizon}.
     *
     * @param evaluators makes an evaluator for each new bot, so it may have knobs and working memory
     */
    public static <S extends GameState<S>> Harness<PlayerView<S>, Integer> ofState(
            String name, StateStarter<S> starter, Supplier<? extends Evaluator<S>> evaluators) {
        return withReadyBots(name, starter, ReadyBots.of(evaluators));
    }

    private static <S extends GameState<S>> Harness<PlayerView<S>, Integer> withReadyBots(
            String name, StateStarter<S> starter, List<Participant.JavaBot<Strategy<PlayerView<S>, Integer>>> bots) {
        Harness<PlayerView<S>, Integer> harness = new Harness<>(name, GameBuilder.ofState(name, starter));
        harness.launcher.bots = harness.launcher.bots.withReady(bots);
        harness.stateFromFirstInput = first -> first.refereeOf(first.view(0).state());
        return harness.opponent(ReadyBots.MCTS);
    }

    /** Returns the game with the settings so far, without its bots and commands. */
    public GameDefinition<Strategy<V, A>> definition() {
        return game.build();
    }

    /** Registers a bot. Each seat of each round gets a new instance. The first bot is the default. */
    public Harness<V, A> bot(String name, Supplier<? extends Strategy<V, A>> bot) {
        launcher.bot(name, bot);
        return this;
    }

    /**
     * Like {@link #bot}, for one that uses random numbers. Its seed is the same whenever the round is played again, and
     * tells nothing about the game's seed.
     */
    public Harness<V, A> seededBot(String name, LongFunction<? extends Strategy<V, A>> bot) {
        return bot(name, new Participant.JavaBot<>(name, bot, bot.getClass()));
    }

    /** Sets how many teams a round can have, up to 1,000, and how many it has if the user names no bots. */
    public Harness<V, A> teams(int min, int usual, int max) {
        game.teams(min, usual, max);
        return this;
    }

    /**
     * Sets the only numbers of teams that a round can have. The first is the usual one.
     *
     * @param flag a second name for {@code --teams} in {@code simulate}, such as {@code --players}
     */
    public Harness<V, A> teams(String flag, Integer... counts) {
        game.teams(List.of(counts));
        launcher.teamsFlags = Stream.of("--teams", flag).distinct().toList();
        return this;
    }

    /**
     * Lets this registered bot play all teams but the first, unless the user names the bots. Without this, the
     * registered bots take turns.
     */
    public Harness<V, A> opponent(String name) {
        launcher.opponent(name);
        return this;
    }

    /**
     * Starts the object of {@code simulate --json} with {@code winner} (a bot, or "draw"), {@code scores} (each bot's
     * best), and these figures of the first team.
     */
    public Harness<V, A> headlines(String... figures) {
        launcher.headlines = List.of(figures);
        return this;
    }

    /** Names the maps or generators for {@code --map}. The first is the default, and a tournament uses them in turn. */
    public Harness<V, A> maps(String... names) {
        game.maps(List.of(names));
        return this;
    }

    /**
     * Adds a setting of the game to {@code simulate}, {@code tournament} and {@code tune}. Its value comes with each
     * {@link Start}, and results files store it.
     */
    public Harness<V, A> flag(Flag<?> flag) {
        game.flag(flag);
        return this;
    }

    /**
     * Does both {@link #text} and {@link #transcripts} with one description of the game's text protocol. A game
     * {@linkplain #ofState of a state} also gets {@link #conform}, which starts from the state in seat 0's first view.
     */
    public Harness<V, A> protocol(TextProtocol<V, A> protocol) {
        if (stateFromFirstInput != null && comparison == null) {
            conform(stateFromFirstInput);
        }
        return text(protocol).transcripts(protocol);
    }

    /** Lets programs in any language play on standard input and output, as {@code --bot NAME=COMMAND}. */
    public Harness<V, A> text(TextForm<V, A> form) {
        text = form;
        game.text(form);
        return this;
    }

    /**
     * Lets programs play as {@code --bot NAME=COMMAND} over the contest's network protocol, in place of {@link #text}.
     */
    public Harness<V, A> wire(Host<V, A> host) {
        game.wire(host);
        return this;
    }

    /**
     * Like {@link #wire(Host)}, for a referee that bots connect to. It also adds {@code serve}, which by default
     * listens on this port.
     */
    public Harness<V, A> wire(int usualPort, Host<V, A> host) {
        launcher.commands.add((settings, terminal) -> SimulateCommand.serve(settings, usualPort, terminal));
        return wire(host);
    }

    /**
     * Adds {@code play}, which has these flags and {@code --bot}. It becomes the default command, since a contest
     * starts a bot with arguments of its own.
     */
    public Harness<V, A> play(String description, List<Flag<?>> flags, Play<V, A> action) {
        launcher.defaultCommand = (settings, terminal) -> {
            List<Flag<?>> all = new ArrayList<>(flags);
            all.addAll(notation == null ? List.of(BOT) : List.of(BOT, SimulateCommand.RECORD));
            return CustomCommand.of("play", description, all, context -> play(action, context), settings, terminal);
        };
        return this;
    }

    private int play(Play<V, A> action, CommandContext<Strategy<V, A>> context) throws Exception {
        NamedBot<Strategy<V, A>> bot = context.findBot(context.flags().get(BOT));
        Path file = context.flags().get(SimulateCommand.RECORD).orElse(null);
        String name = definition().name();
        try (TranscriptWriter transcript = new TranscriptWriter(
                file == null || notation == null ? List.of() : List.of(TranscriptSink.recording(file, name)))) {
            action.run(new RecordingStage<>(
                    context,
                    Participant.JavaBot.of(bot.name(), bot),
                    transcript.isKept() && notation != null
                            ? new RecordingStage.Recording<>(name, notation, transcript)
                            : null,
                    GameSpec.of(definition()).thinkTime()));
        }
        return 0;
    }

    /**
     * Gives {@code simulate}, {@code serve} and {@code play} the flag {@code --record}, which writes a transcript. With
     * a notation, {@code repeat} reads a seat's views from the file, and need not play the round again.
     */
    public Harness<V, A> transcripts(Notation<V, A> notation) {
        this.notation = notation;
        game.transcripts(notation);
        return this;
    }

    /**
     * Adds {@code conform}, which plays kept rounds or traces of the official referee on yours, and shows the first
     * line of input that differs. It also compares who is asked, when the game ends, and the final scores. The game
     * needs a {@link #protocol} or a {@link #text}.
     *
     * @param starter makes your referee as it is before the first turn, as {@code first -> new Referee(first.view(0))}
     *     does
     */
    public Harness<V, A> conform(Function<FirstInput<V>, ? extends TurnGame<V, A>> starter) {
        return conformWith(() -> new ProtocolComparison<>(starter, text, notation));
    }

    /** Adds {@code conform} for traces in a format of the game's own, in place of {@link #conform}. */
    public Harness<V, A> traces(TraceCheck check) {
        return conformWith(() -> new CustomComparison(check::differences));
    }

    private Harness<V, A> conformWith(Supplier<FileComparison> chosen) {
        if (comparison == null) {
            launcher.commands.add((settings, terminal) ->
                    new ConformCommand(Objects.requireNonNull(comparison).get(), terminal));
        }
        comparison = chosen;
        return this;
    }

    /**
     * Sets the time for a turn. The default is 1 s, and a program gets 5 s more on its first turn, to start. In
     * {@code simulate} the limit holds only for programs, so that a debugger can stop a bot in Java. A bot that times
     * out three times in a row is skipped for the rest of the round.
     */
    public Harness<V, A> thinkTime(Duration limit) {
        game.thinkTime(limit);
        return this;
    }

    /** Like {@link #thinkTime(Duration)}, with another limit for the first turn, in which a program must also start. */
    public Harness<V, A> thinkTime(Duration first, Duration later) {
        game.thinkTime(first, later);
        return this;
    }

    /** Adds a command, which has only the flags given here. */
    public Harness<V, A> command(String name, String description, List<Flag<?>> flags, Action action) {
        List<Flag<?>> own = List.copyOf(flags);
        launcher.commands.add((settings, terminal) -> CustomCommand.of(
                name,
                description,
                own,
                context -> action.run(context.flags(), terminal.out(), context::log),
                settings,
                terminal));
        return this;
    }

    /** Gives {@code simulate} a flag that names a file, and says what to write into that when the round has ended. */
    public <G extends TurnGame<V, A>> Harness<V, A> output(
            String flag, String description, Class<G> game, Function<? super G, String> content) {
        launcher.outputs.add(
                new GameSettings.Output(Flag.file(flag, description), ended -> content.apply(game.cast(ended))));
        return this;
    }

    /**
     * Tests the game with the registered bots, as {@link GameBuilder#check} does. Of the ready bots, only
     * {@code random} plays, since a search may not fit the game.
     *
     * @throws AssertionError that names the first rule that is broken
     */
    public void check() {
        Map<String, LongFunction<? extends Strategy<V, A>>> bots = new LinkedHashMap<>();
        launcher.bots.entries().stream()
                .filter(bot -> launcher.bots.own().contains(bot) || bot.name().equals(ReadyBots.RANDOM))
                .forEach(bot -> bots.put(bot.name(), bot.factory()));
        game.check(bots);
    }

    /**
     * Runs the command that the arguments name, by default {@code simulate}. It returns if that succeeded, and
     * otherwise ends the JVM with the exit status. Threads that bots have started do not keep the JVM alive after
     * {@code main}.
     */
    public void launch(String... args) {
        launcher.launch(args);
    }

    /** Runs a command with the given streams, and returns its exit status without ending the JVM. */
    public int execute(PrintStream out, PrintStream err, String... args) {
        return launcher.execute(out, err, args);
    }
}
