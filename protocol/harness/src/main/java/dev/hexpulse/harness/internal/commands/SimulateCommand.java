package dev.hexpulse.harness.internal.commands;

import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.match.GameSpec;
import dev.hexpulse.harness.internal.options.BotOptions;
import dev.hexpulse.harness.internal.options.FlagOptions;
import dev.hexpulse.harness.internal.options.GameSettings;
import dev.hexpulse.harness.internal.options.KeepOption;
import dev.hexpulse.harness.internal.options.ServeOptions;
import dev.hexpulse.harness.internal.terminal.SlowBotWarning;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.text.ResultText;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.harness.internal.viewer.ReplayOutputs;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.run.MatchRunner;
import dev.hexpulse.json.internal.files.OutputFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/**
 * The commands {@code simulate} and {@code serve}, which play one round.
 *
 * @param <B> the interface that the game's bots implement
 */
@Command(
        name = "simulate",
        description = "Plays one round in this process, and prints the standings.",
        sortOptions = false)
public final class SimulateCommand<B> implements Callable<Integer> {
    /** The flag for a transcript. */
    public static final Flag<Optional<Path>> RECORD =
            Flag.file("--record", "Writes what all seats see and answer, for repeat. A folder gets a new file.");

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of the map and of all random numbers. Default: 1.")
    long seed = 1;

    @Option(names = "--map", paramLabel = "NAME", description = "One of the game's maps. Default: the first.")
    @Nullable
    String map;

    @Option(names = "--json", description = "Prints the result as one JSON object.")
    boolean json;

    @Option(names = "--page", paramLabel = "PAGE", description = "Writes the round as a page for the browser.")
    @Nullable
    Path page;

    @Option(
            names = "--replay",
            paramLabel = "FILE",
            description = "Writes the round to a file for view. It is gzipped if the name ends in .gz.")
    @Nullable
    Path replay;

    @Option(names = "--watch", description = "Shows the round live in a browser, on this machine only.")
    boolean watch;

    @Mixin
    KeepOption keep = new KeepOption();

    private final GameSettings<B> settings;
    private final BotOptions<B> bots;
    private final FlagOptions outputFlags = new FlagOptions();
    private final OptionSpec teamsOption;
    private final @Nullable ServeOptions server;
    private final Terminal terminal;
    private @Nullable TurnGame<?, ?> played;

    private SimulateCommand(GameSettings<B> settings, @Nullable ServeOptions server, Terminal terminal) {
        this.settings = settings;
        this.server = server;
        this.terminal = terminal;
        bots = new BotOptions<>(settings);
        teamsOption = OptionSpec.builder(settings.teamsFlags().toArray(String[]::new))
                .paramLabel("N")
                .type(Integer.class)
                .description("The number of teams. Default: one for each bot, or "
                        + settings.game().teams().usual() + " if you name none.")
                .build();
    }

    /** Returns the game's {@code simulate}. */
    public static <B> CommandLine simulate(GameSettings<B> settings, Terminal terminal) {
        return new SimulateCommand<>(settings, null, terminal).command();
    }

    /** Returns the game's {@code serve}: the same round, with seats for bots that the user starts. */
    public static <B> CommandLine serve(GameSettings<B> settings, int defaultPort, Terminal terminal) {
        ServeOptions server = new ServeOptions(defaultPort);
        CommandLine command = new SimulateCommand<>(settings, server, terminal)
                .command()
                .addMixin("server", server)
                .setCommandName("serve");
        command.getCommandSpec()
                .usageMessage()
                .description("Plays one round over the contest's network protocol, for bots that you start yourself.");
        return command;
    }

    private CommandLine command() {
        CommandLine command = bots.addTo(new CommandLine(this), settings.setup().simulateFlags());
        command.getCommandSpec().addOption(teamsOption);
        List<Flag<?>> files = new ArrayList<>(settings.outputs().stream()
                .<Flag<?>>map(GameSettings.Output::flag)
                .toList());
        files.addAll(settings.game().protocols().notation() == null ? List.of() : List.of(RECORD));
        outputFlags.addTo(command.getCommandSpec(), files);
        return command;
    }

    @Override
    public Integer call() throws Exception {
        GameSpec<B, ?, ?> game = bots.defineGame();
        MatchRunner<B> match = setUp(game);
        requireReplayIsNoInput();
        Map<GameSettings.Output, OutputFile> files = new LinkedHashMap<>();
        try (ReplayOutputs replays = ReplayOutputs.open(terminal, settings.replayFormat(), page, replay, watch)) {
            for (GameSettings.Output output : settings.outputs()) {
                Optional<Path> file = outputFlags.values().get(output.flag());
                if (file.isPresent()) {
                    files.put(output, OutputFile.claim(file.get()));
                }
            }
            if (!replays.isEmpty()) {
                match.replayTo(replays);
            }
            Callable<MatchOutcome> round = () -> SlowBotWarning.during(terminal, match::play);
            MatchOutcome outcome = json ? terminal.withBotOutputDiverted(round) : round.call();
            outcome.warnings().forEach(warning -> terminal.message("warning: " + warning));
            outcome.keptFile().ifPresent(file -> terminal.message("kept the round: " + file));
            ResultText result = ResultText.of(outcome, game);
            try {
                terminal.result(json ? result.json(settings.headlines(), team -> Map.of()) : result.table(Map.of()));
            } finally {
                replays.writePage();
            }
            for (Map.Entry<GameSettings.Output, OutputFile> file : files.entrySet()) {
                String content = file.getKey().content().apply(Objects.requireNonNull(played));
                file.getValue().replace(out -> out.write(content.getBytes(StandardCharsets.UTF_8)));
                terminal.message("wrote " + file.getValue().path());
            }
            replays.awaitBrowser();
        } finally {
            for (OutputFile file : files.values()) {
                file.close();
            }
        }
        return 0;
    }

    private MatchRunner<B> setUp(GameSpec<B, ?, ?> game) throws IOException {
        Integer count = teamsOption.getValue();
        Map<String, String> remoteBots = server == null ? Map.of() : server.addresses();
        List<String> named = Stream.concat(remoteBots.keySet().stream(), bots.names().stream())
                .toList();
        List<String> names = bots.filled(
                game,
                named,
                count == null ? null : game.teams().require(teamsOption.longestName(), count, game.name()));
        MatchRunner<B> match = bots.competition(game, names, remoteBots, terminal::message)
                .teams(count == null ? game.teams().require("the number of bots", names.size(), game.name()) : count)
                .maps(map == null ? List.of() : List.of(map))
                .match()
                .seed(seed)
                .addressesTo(server == null ? terminal::message : terminal::resultIfPossible)
                .afterEachTurn((round, turn) -> {
                    if (played != null) {
                        long best = IntStream.range(0, names.size())
                                .mapToLong(round::score)
                                .max()
                                .orElse(0);
                        terminal.roundProgress(turn, game.lastTurn(), best);
                    }
                    played = round;
                });
        outputFlags.values().get(RECORD).ifPresent(match::transcript);
        keep.folder().ifPresent(match::keep);
        return match;
    }

    private void requireReplayIsNoInput() throws IOException {
        for (Map.Entry<String, Path> input : bots.inputFiles().entrySet()) {
            if (replay != null
                    && Files.exists(replay)
                    && Files.exists(input.getValue())
                    && Files.isSameFile(replay, input.getValue())) {
                throw new UsageException(
                        "--replay would replace the file of " + input.getKey() + "; choose another name");
            }
        }
    }
}
