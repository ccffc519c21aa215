package dev.hexpulse.harness.internal.commands;

import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.internal.match.GameSpec;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.options.FlagOptions;
import dev.hexpulse.harness.internal.options.GameSettings;
import dev.hexpulse.harness.internal.options.ProgramOptions;
import dev.hexpulse.harness.internal.options.RestartCommand;
import dev.hexpulse.harness.internal.process.ChildProcess;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.repeat.DebugSession;
import dev.hexpulse.harness.internal.repeat.RoundRepeater;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.text.RepeatText;
import dev.hexpulse.harness.internal.transcript.KeptRound;
import dev.hexpulse.harness.internal.transcript.RefereeKind;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.files.InvalidFileException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The command {@code repeat}, which feeds a transcript to a bot. A bot in Java runs on the command's own thread and
 * without a time limit, so a debugger can stop it.
 */
@Command(
        name = "repeat",
        description = "Feeds what a seat read to a bot, prints its answers, and says where they differ.",
        sortOptions = false)
public final class RepeatTranscriptCommand implements Callable<Integer> {
    /** It is set in the JVM that {@code --debug} starts for a bot in Java. */
    private static final String DEBUGGED = "HEXPULSE_DEBUGGED";

    @Parameters(paramLabel = "FILE", description = "What --keep or --record has written.")
    Path file = Path.of("");

    @Option(
            names = "--bot",
            paramLabel = "BOT",
            description = "A program as NAME=CMD. A game's own jar also takes a bot in Java; there the default is the"
                    + " one that was recorded, or else the first that is registered.")
    @Nullable
    String bot;

    @Option(
            names = "--seat",
            paramLabel = "N",
            description = "The seat, counted from 0. Default for a bot in Java: all seats of the first team.")
    @Nullable
    Integer onlySeat;

    @Option(
            names = {"--until", "--turn"},
            paramLabel = "TURN",
            description = "Stops after this turn, counted from 1.")
    int until = Integer.MAX_VALUE;

    @Option(
            names = "--debug",
            description = "Waits for a debugger at the start of the turn of --until, or else of the last turn.")
    boolean debug;

    @Option(names = "--port", paramLabel = "N", description = "The port for a Java debugger. Default: 5005.")
    int port = DebugSession.USUAL_PORT;

    @Option(
            names = "--think-ms",
            paramLabel = "N",
            description = "How long to wait for a program's answer; 0 is no limit. Default: 5000, and no limit under a"
                    + " debugger.")
    @Nullable
    Integer thinkMillis;

    @Option(
            names = "--search-ms",
            paramLabel = "N",
            description = "Lets the searches of a bot in Java run for this time. Default: its own number of steps.")
    int searchMillis;

    @CommandLine.Spec
    CommandSpec command = CommandSpec.create();

    private final FlagOptions gameFlags = new FlagOptions();
    private final FlagOptions setupFlags = new FlagOptions();
    private final @Nullable GameSettings<?> game;
    private final Terminal terminal;

    private RepeatTranscriptCommand(@Nullable GameSettings<?> game, Terminal terminal) {
        this.game = game;
        this.terminal = terminal;
    }

    /** Returns the command. Without a game it takes only programs. */
    public static CommandLine of(@Nullable GameSettings<?> game, Terminal terminal) {
        RepeatTranscriptCommand repeat = new RepeatTranscriptCommand(game, terminal);
        CommandLine line = new CommandLine(repeat);
        CommandSpec spec = line.getCommandSpec();
        if (game == null) {
            spec.remove(spec.findOption("--search-ms"));
        } else {
            repeat.gameFlags.addTo(spec, unusedNames(spec, game.game().flags()));
            repeat.setupFlags.addTo(spec, unusedNames(spec, game.setup().flags()));
        }
        return line;
    }

    private static List<Flag<?>> unusedNames(CommandSpec spec, List<Flag<?>> flags) {
        return flags.stream()
                .filter(flag -> flag.name().startsWith("--") && spec.findOption(flag.name()) == null)
                .toList();
    }

    @Override
    public Integer call() throws Exception {
        UsageException.requireRange("--until", until, 1, Integer.MAX_VALUE);
        UsageException.requireRange("--port", port, 1, 65_535);
        UsageException.requireRange("--search-ms", searchMillis, 0, Integer.MAX_VALUE);
        if (!debug) {
            FlagOptions.refuse(command, "without --debug", List.of("--port"));
        }
        Optional<Map.Entry<String, String>> program = Optional.ofNullable(bot).flatMap(ProgramOptions::parse);
        if (program.isPresent()) {
            return repeatProgram(program.get().getKey(), program.get().getValue());
        } else if (game == null) {
            throw new UsageException("name a program, as in --bot \"mine=python3 bot.py\"; for a bot in Java without"
                    + " a main, run repeat with its game's own jar");
        }
        FlagOptions.refuse(command, "on a bot in Java, which has no limit here", List.of("--think-ms"));
        GameSettings<?> settings = game;
        return debug && System.getenv(DEBUGGED) == null
                ? restartWithDebugAgent()
                : terminal.withBotOutputDiverted(() -> repeatJavaBot(settings));
    }

    private int repeatProgram(String name, String line) throws IOException, InterruptedException {
        ProgramCommand program = UsageException.reading(() -> ProgramCommand.parse(line));
        UsageException.require(
                !debug || !DebugSession.hasDebugAgent(program.words().stream()),
                "--debug gives the program a debug agent, and it has one already; leave out one of the two");
        if (thinkMillis != null) {
            UsageException.requireRange("--think-ms", thinkMillis, 0, Integer.MAX_VALUE);
        }
        KeptRound round = KeptRound.read(file);
        KeptRound.Seat seat = SeatChoice.upTo(SeatChoice.of(round, file, onlySeat), until);
        SeatChoice.requireInput(round, seat, file);
        requireTurns(round, List.of(seat));
        return new ProgramRepetition(name, program, thinkMillis, debug ? port : null, terminal).run(seat);
    }

    private void requireTurns(KeptRound round, List<KeptRound.Seat> seats) throws InvalidFileException {
        if (seats.stream().allMatch(seat -> seat.turns().isEmpty())) {
            throw new InvalidFileException(
                    file, "it has no turn" + (onlySeat == null ? "" : " of seat " + onlySeat) + " to repeat");
        } else if (round.isCutShort()) {
            terminal.message("warning: " + file + " is cut short; the turns before that were repeated");
        }
    }

    private <B> int repeatJavaBot(GameSettings<B> settings) throws IOException, InterruptedException {
        KeptRound round = KeptRound.read(file);
        GameSpec<B, ?, ?> spec = settings.define(setupFlags.values());
        requireGame(round, spec);
        List<KeptRound.Seat> seats = round.seats().stream()
                .filter(seat -> onlySeat == null ? seat.team() == 0 : onlySeat == seat.number())
                .map(seat -> SeatChoice.upTo(seat, until))
                .toList();
        requireTurns(round, seats);
        KeptRound.Turn last = seats.stream()
                .flatMap(seat -> seat.turns().stream())
                .reduce((one, other) -> other.number() > one.number() ? other : one)
                .orElseThrow();
        boolean isUnderDebugger = !debug
                && DebugSession.hasDebugAgent(
                        ProcessHandle.current().info().arguments().stream().flatMap(Stream::of));
        RoundRepeater.Plan plan = new RoundRepeater.Plan(
                file,
                round,
                seats,
                gameFlags.values(),
                Duration.ofMillis(searchMillis),
                !isUnderDebugger,
                debug ? last : null);
        RepeatText text = new RepeatText(terminal, true);
        RoundRepeater.Listener listener = new RoundRepeater.Listener(
                text,
                warning -> terminal.message("warning: " + warning),
                () -> terminal.message(ProgramRepetition.waitsForDebugger(last.number(), port)));
        new RoundRepeater<>(spec, plan, listener)
                .run(
                        seat -> settings.bots().find(bot == null ? registered(settings, seat) : bot),
                        seat -> recordedBot(settings, seat));
        text.finish();
        return 0;
    }

    /** A round from a contest's own referee names no game of ours, so any game with a notation may try to read it. */
    private void requireGame(KeptRound round, GameSpec<?, ?, ?> spec) throws InvalidFileException {
        String name = round.header().game();
        if (round.header().referee() == RefereeKind.JAVA && !name.isEmpty() && !name.equals(spec.name())) {
            throw new InvalidFileException(
                    file, "it is a transcript of " + Excerpt.of(name) + ", not of " + spec.name());
        } else if (spec.protocols().notation() == null && round.header().hasNotation()) {
            throw new InvalidFileException(
                    file, spec.name() + " has no notation to read its views; give a program, as --bot NAME=CMD");
        }
    }

    /** A file must not choose a class or a jar to run, so only the names of registered bots are taken from it. */
    private static @Nullable String registered(GameSettings<?> settings, KeptRound.Seat seat) {
        String recorded = seat.bot();
        return !recorded.contains("@")
                        && settings.bots().entries().stream()
                                .anyMatch(entry -> (recorded + ":").startsWith(entry.name() + ":"))
                ? recorded
                : null;
    }

    private <B> Participant.JavaBot<B> recordedBot(GameSettings<B> settings, KeptRound.Seat seat) {
        UsageException.require(
                !seat.isProgram()
                        && (registered(settings, seat) != null || seat.bot().equals(bot)),
                "the game has no notation, so the round must be played again, and for that " + Excerpt.of(seat.bot())
                        + " must be a registered bot; register it, or give the game a notation");
        return settings.bots().find(seat.bot());
    }

    /** A JVM can get a debug agent only as it starts. */
    private int restartWithDebugAgent() throws IOException, InterruptedException {
        try (DebugSession session = new DebugSession(port)) {
            List<String> words = new ArrayList<>(RestartCommand.with(
                            command.root().commandLine().getParseResult().originalArgs())
                    .words());
            words.set(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
            words.add(1, session.agentOption());
            try (ChildProcess child = ChildProcess.start(new ProgramCommand(words), Map.of(DEBUGGED, "1"))) {
                child.copy(child.process().getInputStream(), terminal.unclosed(false));
                child.copy(child.process().getErrorStream(), terminal.unclosed(true));
                return child.process().waitFor();
            }
        }
    }
}
