package dev.hexpulse.harness.internal.own;

import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.internal.match.Audience;
import dev.hexpulse.harness.internal.match.Entrant;
import dev.hexpulse.harness.internal.match.Fixture;
import dev.hexpulse.harness.internal.match.GameSpec;
import dev.hexpulse.harness.internal.match.JavaSport;
import dev.hexpulse.harness.internal.process.Logs;
import dev.hexpulse.harness.internal.results.Dialect;
import dev.hexpulse.harness.internal.roster.Roster;
import dev.hexpulse.harness.internal.terminal.LoopHint;
import dev.hexpulse.harness.internal.terminal.RoundProgress;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.text.ResultText;
import dev.hexpulse.harness.internal.viewer.ReplayOutputs;
import dev.hexpulse.json.internal.files.OutputFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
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

    private final List<OwnOutput<V, A>> outputs;
    private final FlagOptions outputFlags = new FlagOptions();
    private final Terminal terminal;

    private OwnSimulate(Players<V, A> players, List<OwnOutput<V, A>> outputs, Terminal terminal) {
        this.players = players;
        this.outputs = outputs;
        this.terminal = terminal;
    }

    /** Returns the game's {@code simulate}. */
    public static <V, A> CommandLine command(
            GameSpec<V, A> game, Roster<Strategy<V, A>> roster, List<OwnOutput<V, A>> outputs, Terminal terminal) {
        OwnSimulate<V, A> simulate = new OwnSimulate<>(new Players<>(game, roster), outputs, terminal);
        CommandLine command = simulate.players.complete(new CommandLine(simulate));
        simulate.outputFlags.addTo(
                command.getCommandSpec(),
                outputs.stream().<Flag<?>>map(OwnOutput::flag).toList());
        return command;
    }

    @Override
    public Integer call() throws Exception {
        List<Entrant<Strategy<V, A>>> teams = players.entrants();
        players.requireTeams("the number of bots", teams.size());
        String ground = map == null ? players.game.maps().get(0) : players.map(map);
        JavaSport<V, A> sport = players.sport();
        Duration thinkTime = players.thinkTime();
        Map<OwnOutput<V, A>, OutputFile> files = new LinkedHashMap<>();
        try (ReplayOutputs viewers = new ReplayOutputs(terminal)) {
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
            Audience audience = new Audience(
                    players.programs.logsOr(Logs.lineByLine(terminal::message)),
                    new RoundProgress(terminal),
                    viewers.isEmpty() ? null : viewers);
            Callable<JavaSport.Played<V, A>> round = () -> LoopHint.during(
                    terminal, () -> sport.playOut(new Fixture<>(seed, ground, teams, thinkTime, audience)));
            JavaSport.Played<V, A> played = json ? terminal.withBotOutputDiverted(round) : round.call();
            Dialect dialect = Dialect.plain(sport.name());
            viewers.writePage();
            terminal.result(
                    json ? ResultText.json(played.result(), dialect) : ResultText.table(played.result(), dialect));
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
