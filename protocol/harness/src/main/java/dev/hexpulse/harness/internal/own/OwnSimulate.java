package dev.hexpulse.harness.internal.own;

import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.internal.match.JavaSport;
import dev.hexpulse.harness.internal.match.MatchConfig;
import dev.hexpulse.harness.internal.match.MatchListeners;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.process.ProgramLogs;
import dev.hexpulse.harness.internal.results.GameResultsInfo;
import dev.hexpulse.harness.internal.terminal.RoundProgress;
import dev.hexpulse.harness.internal.terminal.SlowBotWarning;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.terminal.UsageException;
import dev.hexpulse.harness.internal.text.ResultText;
import dev.hexpulse.harness.internal.transcript.TranscriptWriter;
import dev.hexpulse.harness.internal.viewer.ReplayOutputs;
import dev.hexpulse.json.internal.files.OutputFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/**
 * One round of a user's game.
 *
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
@Command(
        name = "simulate",
        description = "Plays one round in this process, and prints the standings.",
        sortOptions = false)
public final class OwnSimulate<V, A> implements Callable<Integer> {
    private final Players<V, A> players;

    @Option(names = "--seed", paramLabel = "N", description = "Fixes the map and every roll of the dice. Default: 1.")
    long seed = 1;

    @Option(names = "--map", paramLabel = "NAME", description = "One of the game's maps. Default: its first.")
    @Nullable
    String map;

    @Option(names = "--json", description = "Prints the result as one JSON object.")
    boolean json;

    @Option(names = "--page", paramLabel = "PAGE", description = "Writes the viewer page of the round.")
    @Nullable
    Path page;

    @Option(
            names = "--replay",
            paramLabel = "FILE",
            description = "Writes a film for view; gzipped if the name ends in .gz.")
    @Nullable
    Path replay;

    @Option(names = "--watch", description = "Serves the viewer live, on this machine only.")
    boolean watch;

    private final OwnGame<V, A> game;
    private final List<OwnOutput<V, A>> outputs;
    private final FlagOptions outputFlags = new FlagOptions();
    private final OptionSpec teamsOption;
    private final @Nullable ServeOptions doors;
    private final Terminal terminal;

    private OwnSimulate(OwnGame<V, A> game, @Nullable ServeOptions doors, Terminal terminal) {
        this.game = game;
        this.doors = doors;
        this.terminal = terminal;
        players = new Players<>(game);
        outputs = game.outputs();
        teamsOption = OptionSpec.builder(game.lineup().teamsFlags().toArray(String[]::new))
                .paramLabel("N")
                .type(Integer.class)
                .description("The teams in the round. Default: one for each bot, or "
                        + game.spec().teams().usual() + ".")
                .build();
    }

    /** Returns the game's {@code simulate}. */
    public static <V, A> CommandLine command(OwnGame<V, A> game, Terminal terminal) {
        return new OwnSimulate<>(game, null, terminal).command();
    }

    /** Returns the game's {@code serve}: the same round, with seats for bots that the user starts. */
    public static <V, A> CommandLine serve(OwnGame<V, A> game, int usualPort, Terminal terminal) {
        ServeOptions doors = new ServeOptions(usualPort);
        CommandLine command = new OwnSimulate<>(game, doors, terminal)
                .command()
                .addMixin("doors", doors)
                .setCommandName("serve");
        command.getCommandSpec()
                .usageMessage()
                .description("Plays one round on the contest's own wire, for bots that you start yourself.");
        return command;
    }

    private CommandLine command() {
        CommandLine command = players.complete(new CommandLine(this));
        command.getCommandSpec().addOption(teamsOption);
        List<Flag<?>> files =
                new ArrayList<>(outputs.stream().<Flag<?>>map(OwnOutput::flag).toList());
        files.addAll(game.notation() == null ? List.of() : List.of(OwnPlay.RECORD));
        outputFlags.addTo(command.getCommandSpec(), files);
        return command;
    }

    private List<Participant<Strategy<V, A>>> teams() {
        Integer count = teamsOption.getValue();
        Map<String, String> guests = doors == null ? Map.of() : doors.addresses();
        List<String> named = Stream.concat(guests.keySet().stream(), players.names().stream())
                .toList();
        if (count != null && players.requireTeams(teamsOption.longestName(), count) < named.size()) {
            throw new UsageException(
                    named.size() + " bots do not fit into " + count + " teams; name fewer, or play a tournament");
        }
        List<String> names = players.filled(named, count);
        players.requireTeams("the number of bots", names.size());
        return players.entrants(names, guests);
    }

    @Override
    public Integer call() throws Exception {
        List<Participant<Strategy<V, A>>> teams = teams();
        String ground = map == null ? players.game.maps().get(0) : players.map(map);
        JavaSport<V, A> sport = players.sport();
        Duration thinkTime = players.thinkTime();
        Map<OwnOutput<V, A>, OutputFile> files = new LinkedHashMap<>();
        try (ReplayOutputs viewers = new ReplayOutputs(terminal);
                TranscriptWriter<V, A> transcript =
                        game.transcribe(outputFlags.values().get(OwnPlay.RECORD).orElse(null))) {
            viewers.addPage(page);
            viewers.addFile(replay);
            for (OwnOutput<V, A> output : outputs) {
                Optional<Path> file = outputFlags.values().get(output.flag());
                if (file.isPresent()) {
                    files.put(output, OutputFile.claim(file.get()));
                }
            }
            if (watch) {
                viewers.addWatch();
            }
            MatchListeners audience = new MatchListeners(
                    players.programs.logsOr(ProgramLogs.lineByLine(terminal::message)),
                    new RoundProgress(terminal),
                    viewers.isEmpty() ? null : viewers);
            Callable<JavaSport.Played<V, A>> round = () -> SlowBotWarning.during(
                    terminal,
                    () -> sport.playOut(
                            new MatchConfig<>(seed, ground, teams, thinkTime, audience),
                            doors == null ? terminal::message : terminal::resultIfPossible,
                            transcript));
            JavaSport.Played<V, A> played = json ? terminal.withBotOutputDiverted(round) : round.call();
            GameResultsInfo dialect = GameResultsInfo.plain(sport.name());
            viewers.writePage();
            terminal.result(
                    json
                            ? ResultText.json(played.result(), dialect, game.headlines())
                            : ResultText.table(played.result(), dialect));
            for (Map.Entry<OwnOutput<V, A>, OutputFile> file : files.entrySet()) {
                byte[] content = file.getKey().content().apply(played.game()).getBytes(StandardCharsets.UTF_8);
                file.getValue().replace(out -> out.write(content));
                terminal.message("wrote " + file.getValue().path());
            }
            viewers.awaitAudience();
        } finally {
            for (OutputFile file : files.values()) {
                file.close();
            }
        }
        return 0;
    }
}
