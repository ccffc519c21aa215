package dev.hexpulse.cli;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.Player;
import dev.hexpulse.client.api.ApiException;
import dev.hexpulse.client.api.DatsPulseClient;
import dev.hexpulse.client.api.Token;
import dev.hexpulse.client.files.Recorder;
import dev.hexpulse.client.loop.TurnLoop;
import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.harness.internal.roster.BotCatalog;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.terminal.UsageException;
import dev.hexpulse.harness.internal.viewer.ReplayOutputs;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.internal.PartialReplayEncoder;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A bot on a server. */
@Command(
        name = "play",
        description = "Plays on a DatsPulse server. The token comes from " + Token.VARIABLE + ".",
        sortOptions = false)
final class PlayCommand implements Callable<Integer> {
    @Option(
            names = "--url",
            required = true,
            paramLabel = "URL",
            description = "The server, such as http://127.0.0.1:8080.")
    String url = "";

    @Mixin
    BotOption bot = new BotOption();

    @Option(names = "--rounds", paramLabel = "N", description = "Exits after so many rounds. Default: never.")
    @Nullable
    Integer rounds;

    @Option(
            names = "--record",
            paramLabel = "FILE",
            description = "Writes replies and orders, and goes on with a round after a restart.")
    @Nullable
    Path record;

    @Option(
            names = "--rate-limit",
            paramLabel = "N",
            description = "The most requests in a second; 0 for no limit. Default: 3.")
    @Nullable
    Integer rateLimit;

    @Option(names = "--watch", description = "Serves the viewer live, on this machine only.")
    boolean watch;

    private final BotCatalog<Bot> roster;
    private final Terminal terminal;

    PlayCommand(BotCatalog<Bot> roster, Terminal terminal) {
        this.roster = roster;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Rules rules = bot.rulesFile.rules();
        Player player = new Player(roster.find(bot.name), rules);
        int count = UsageException.requireRange("--rounds", rounds == null ? 1 : rounds, 1, Integer.MAX_VALUE);
        DatsPulseClient client = connect(rules);
        try (Recorder recorder = record == null ? null : Recorder.open(record);
                ReplayOutputs outputs = AntPainter.outputs(terminal)) {
            if (watch) {
                outputs.addWatch();
            }
            if (watch || recorder != null) {
                player.keepDrawings();
            }
            TurnLoop loop = new TurnLoop(
                    client,
                    player,
                    new PlayReport(
                            terminal,
                            client,
                            player,
                            recorder,
                            watch ? new PartialReplayEncoder(outputs, rules) : null),
                    Ticker.system());
            if (rounds == null) {
                loop.playForever();
            } else {
                loop.play(count);
            }
            if (recorder != null && recorder.failure().isPresent()) {
                throw recorder.failure().get();
            }
        } catch (ApiException e) {
            throw new IOException(
                    e.kind() == ApiException.Kind.BAD_TOKEN
                            ? "the server does not accept the token; set " + Token.VARIABLE
                                    + " to your team's token for this server"
                            : "no proper answer from " + url + " (" + e.getMessage()
                                    + "); check --url, and that the server runs",
                    e);
        }
        return 0;
    }

    private DatsPulseClient connect(Rules rules) {
        int limit = UsageException.requireRange(
                "--rate-limit", rateLimit == null ? rules.requestsPerSecond() : rateLimit, 0, 1_000_000);
        try {
            return DatsPulseClient.builder(new URI(url), Token.fromEnvironment())
                    .requestsPerSecond(limit)
                    .build();
        } catch (URISyntaxException e) {
            throw new UsageException("--url must look like http://127.0.0.1:8080");
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }
}
