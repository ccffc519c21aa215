package dev.hexpulse.cli;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.Player;
import dev.hexpulse.client.api.ApiException;
import dev.hexpulse.client.api.DatsPulseClient;
import dev.hexpulse.client.api.Token;
import dev.hexpulse.client.files.Recorder;
import dev.hexpulse.client.loop.TurnLoop;
import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.harness.command.CommandContext;
import dev.hexpulse.harness.command.ReplayOutput;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.internal.PartialReplayEncoder;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The command {@code play}, which runs a bot on a server. */
final class PlayCommand {
    static final Flag<Optional<Integer>> ROUNDS =
            Flag.optionalWhole("--rounds", 1, Integer.MAX_VALUE, "Exits after this many rounds. Default: never.");
    static final Flag<Optional<Integer>> RATE_LIMIT = Flag.optionalWhole(
            "--rate-limit",
            0,
            1_000_000,
            "The most requests in a second for one token, or 0 for no limit. Default: 3.");

    private static final Flag<Optional<String>> URL =
            Flag.optional("--url", "URL", "The server, such as http://127.0.0.1:8080. Required.", url -> url);
    private static final Flag<Optional<Path>> RECORD = Flag.file(
            "--record", "Writes replies and orders. After a restart, the bot remembers the round from this file.");

    static final List<Flag<?>> FLAGS =
            List.of(URL, RulesSetup.BOT, RulesSetup.RULES, ROUNDS, RECORD, RATE_LIMIT, RulesSetup.WATCH);

    private PlayCommand() {}

    static int run(CommandContext<Bot> context) throws IOException, InterruptedException {
        Flags flags = context.flags();
        String url = flags.get(URL)
                .orElseThrow(() -> new IllegalArgumentException("name the server, as in --url http://127.0.0.1:8080"));
        Rules rules = RulesSetup.rules(flags, Rules.FINALS);
        Player player = new Player(context.findBot(flags.get(RulesSetup.BOT)), rules);
        DatsPulseClient client = connect(url, flags.get(RATE_LIMIT).orElse(rules.requestsPerSecond()));
        boolean watch = flags.get(RulesSetup.WATCH);
        try (Recorder recorder = flags.get(RECORD).isEmpty()
                        ? null
                        : Recorder.open(flags.get(RECORD).get());
                ReplayOutput viewer = context.openReplay(Optional.empty(), watch)) {
            if (watch || recorder != null) {
                player.keepDrawings();
            }
            PlayReport report = new PlayReport(
                    context, client, player, recorder, watch ? new PartialReplayEncoder(viewer, rules) : null);
            TurnLoop loop = new TurnLoop(client, player, report, Ticker.system());
            if (flags.get(ROUNDS).isEmpty()) {
                loop.playForever();
            } else {
                loop.play(flags.get(ROUNDS).get());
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

    private static DatsPulseClient connect(String url, int requestsPerSecond) {
        try {
            return DatsPulseClient.builder(new URI(url), Token.fromEnvironment())
                    .requestsPerSecond(requestsPerSecond)
                    .build();
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException("--url must look like http://127.0.0.1:8080", e);
        }
    }
}
