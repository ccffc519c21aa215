package dev.hexpulse.harness;

import dev.hexpulse.harness.command.CommandContext;
import dev.hexpulse.harness.command.GameCommand;
import dev.hexpulse.harness.command.GameSetup;
import dev.hexpulse.harness.command.ReplayFormat;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.GameDefinition;
import dev.hexpulse.harness.internal.commands.CommandDispatcher;
import dev.hexpulse.harness.internal.commands.CustomCommand;
import dev.hexpulse.harness.internal.commands.InputCommand;
import dev.hexpulse.harness.internal.commands.RepeatTranscriptCommand;
import dev.hexpulse.harness.internal.commands.SimulateCommand;
import dev.hexpulse.harness.internal.commands.TournamentCommand;
import dev.hexpulse.harness.internal.commands.TuneCommand;
import dev.hexpulse.harness.internal.commands.ViewCommand;
import dev.hexpulse.harness.internal.match.GameSpec;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.options.GameSettings;
import dev.hexpulse.harness.internal.options.JavaGameOptions;
import dev.hexpulse.harness.internal.roster.BotCatalog;
import dev.hexpulse.harness.internal.roster.BotType;
import dev.hexpulse.harness.internal.roster.JarBotDiscovery;
import dev.hexpulse.harness.internal.terminal.ExitGuard;
import dev.hexpulse.harness.internal.terminal.LeftoverThreads;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.json.internal.files.FileKind;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * The commands for any {@link GameDefinition}: {@code simulate}, {@code tournament}, {@code tune}, {@code view},
 * {@code input} and {@code repeat}. Most games use {@link Harness}, which is simpler. Use this class if the game's bots
 * implement an interface of its own, or if it needs a {@link GameSetup}, a {@link ReplayFormat} or a
 * {@link CommandContext}.
 *
 * <p>Each setting returns this launcher, and a wrong one throws {@link IllegalArgumentException}.
 *
 * @param <B> the interface that the game's bots implement
 */
public final class GameLauncher<B> {
    private final String program;
    private final GameSetup<B> setup;
    final List<BiFunction<GameSettings<B>, Terminal, Object>> commands = new ArrayList<>();
    final List<GameSettings.Output> outputs = new ArrayList<>();
    BotCatalog<B> bots;
    List<String> teamsFlags = List.of("--teams");

    @Nullable
    List<String> headlines;

    @Nullable
    BiFunction<GameSettings<B>, Terminal, CommandLine> defaultCommand;

    private @Nullable LeftoverThreads leftovers;
    private @Nullable String opponent;
    private @Nullable ReplayFormat replayFormat;

    private GameLauncher(String program, GameSetup<B> setup) {
        this.program = program;
        this.setup = setup;
        bots = new BotCatalog<>(BotType.of(defaultGame().botType(), this::defaultGame));
    }

    /**
     * Starts a launcher without bots.
     *
     * @param program the name of the jar in the help, such as {@code ants.jar}
     * @param setup makes the game, as {@code flags -> game} does
     */
    public static <B> GameLauncher<B> of(String program, GameSetup<B> setup) {
        return new GameLauncher<>(program, setup);
    }

    GameSpec<B, ?, ?> defaultGame() {
        try {
            return GameSpec.of(setup.define(Flags.DEFAULTS));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Registers a bot. Each seat of each round gets a new instance. The first bot is the default. */
    public GameLauncher<B> bot(String name, Supplier<? extends B> factory) {
        bots = bots.plus(Participant.JavaBot.of(name, factory));
        return this;
    }

    /** Registers a bot under the simple name of its class. It makes one instance at once, which then plays first. */
    public GameLauncher<B> bot(Supplier<? extends B> factory) {
        // Threads that this first instance starts are left over too.
        leftovers = leftovers == null ? new LeftoverThreads() : leftovers;
        bots = ExitGuard.during(new Terminal(System.out, System.err), () -> bots.plusUnnamed(factory));
        return this;
    }

    /**
     * Lets a registered bot play all teams but the first, unless the user names the bots. Without this, the registered
     * bots take turns. An empty name stands for the default bot.
     */
    public GameLauncher<B> opponent(String name) {
        opponent = bots.entries().stream()
                .map(Participant::name)
                .filter(registered -> name.isEmpty() || registered.equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("register the bot '" + name + "' before making it the opponent"));
        return this;
    }

    /** Lets {@code --replay} write the game's own format, and lets the viewer show it. */
    public GameLauncher<B> replayFormat(ReplayFormat format) {
        replayFormat = format;
        return this;
    }

    /** Adds a command, which has only the flags given here. */
    public GameLauncher<B> command(String name, String description, List<Flag<?>> flags, GameCommand<B> work) {
        List<Flag<?>> own = List.copyOf(flags);
        commands.add((settings, terminal) -> CustomCommand.of(name, description, own, work, settings, terminal));
        return this;
    }

    /** Like {@link Harness#launch}. */
    public void launch(String... args) {
        (leftovers == null ? new LeftoverThreads() : leftovers).finish(execute(System.out, System.err, args));
    }

    /** Runs a command with the given streams, and returns its exit status without ending the JVM. */
    public int execute(PrintStream out, PrintStream err, String... args) {
        JarBotDiscovery.intercept(bots);
        Terminal terminal = new Terminal(out, err);
        GameSettings<B> settings = new GameSettings<>(
                setup,
                defaultGame(),
                bots.fresh(terminal::message),
                opponent,
                teamsFlags,
                headlines,
                outputs,
                replayFormat);
        CommandDispatcher all = new CommandDispatcher(
                        program, describe(settings.game()).replace("%", "%%"), terminal)
                .add(SimulateCommand.simulate(settings, terminal))
                .add(JavaGameOptions.command(settings, options -> new TournamentCommand(options, terminal)))
                .add(JavaGameOptions.command(
                        settings,
                        options -> new TuneCommand(options, settings.game().name(), terminal)))
                .add(ViewCommand.of(replayFormat, terminal));
        if (defaultCommand != null) {
            all.addDefault(defaultCommand.apply(settings, terminal));
        }
        commands.forEach(command -> all.add(command.apply(settings, terminal)));
        if (!all.has("input")) {
            all.add(new InputCommand(terminal));
        }
        // A game may have a repeat of its own for its own files, but that cannot read a kept round.
        if (!all.has("repeat") || (repeatsTranscript(args) && all.remove("repeat"))) {
            all.add(RepeatTranscriptCommand.of(settings, terminal));
        }
        return all.execute(args);
    }

    private static boolean repeatsTranscript(String... args) {
        return args.length > 0
                && args[0].equals("repeat")
                && Stream.of(args)
                        .map(File::new)
                        .anyMatch(file -> file.isFile() && FileKind.TRANSCRIPT.isKindOf(file.toPath()));
    }

    private String describe(GameSpec<B, ?, ?> game) {
        String names = bots.entries().stream().map(Participant::name).collect(Collectors.joining(", "));
        return "Plays " + game.name() + ". With no command, it "
                + (defaultCommand == null ? "simulates a round." : "runs play.")
                + (names.isEmpty() ? "" : " Bots: " + names + ".")
                + (game.hasMaps() ? " Maps: " + String.join(", ", game.maps()) + "." : "");
    }
}
