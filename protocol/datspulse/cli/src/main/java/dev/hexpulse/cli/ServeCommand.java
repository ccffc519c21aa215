package dev.hexpulse.cli;

import dev.hexpulse.client.Bot;
import dev.hexpulse.harness.internal.roster.BotCatalog;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.terminal.TextTable;
import dev.hexpulse.harness.internal.terminal.UsageException;
import dev.hexpulse.harness.internal.viewer.ReplayOutputs;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.map.MapStyle;
import dev.hexpulse.simulator.match.MatchResult;
import dev.hexpulse.simulator.match.Standings;
import dev.hexpulse.simulator.server.LocalServer;
import dev.hexpulse.simulator.tournament.internal.AntSport;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The DatsPulse HTTP API on this machine. */
@Command(
        name = "serve",
        description = "Runs a DatsPulse server that bots in any language can play on.",
        sortOptions = false)
final class ServeCommand implements Callable<Integer> {
    private static final int DAY_MILLIS = 86_400_000;

    @Option(names = "--port", paramLabel = "N", description = "The port; 0 picks a free one. Default: 8080.")
    int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to bind. Default: 127.0.0.1, this machine only.")
    String host = "127.0.0.1";

    @Option(names = "--seats", paramLabel = "N", description = "How many remote teams a round takes. Default: 1.")
    int seats = 1;

    @Option(
            names = "--bots",
            split = ",",
            paramLabel = "BOT",
            description = "House teams, by name or class. Default: none.")
    List<String> bots = new ArrayList<>();

    @Option(
            names = "--turn-ms",
            paramLabel = "N",
            description = "The length of a turn, or its time-out in lockstep. Default: 2000.")
    @Nullable
    Integer turnMillis;

    @Option(
            names = "--lobby-ms",
            paramLabel = "N",
            description = "The lobby's length, from its first registration. Default: until all seats are taken.")
    @Nullable
    Integer lobbyMillis;

    @Option(
            names = "--rate-limit",
            paramLabel = "N",
            description = "Requests a second for each token; 0 for no limit. Default: 3.")
    @Nullable
    Integer rateLimit;

    @Option(
            names = "--lockstep",
            description = "Ends a turn once every remote team has sent orders, with no rate limit.")
    boolean lockstep;

    @Option(names = "--rounds", paramLabel = "N", description = "Exits after so many rounds. Default: never.")
    int rounds = Integer.MAX_VALUE;

    @Option(names = "--watch", description = "Serves the viewer live, on this machine only.")
    boolean watch;

    @Mixin
    RoundOptions round = new RoundOptions();

    private final BotCatalog<Bot> roster;
    private final Terminal terminal;
    /** A round of house bots can end before the call that starts the server has returned. */
    private final CompletableFuture<LocalServer> started = new CompletableFuture<>();

    ServeCommand(BotCatalog<Bot> roster, Terminal terminal) {
        this.roster = roster;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Exception {
        LocalServer.Builder settings = settings();
        try (ReplayOutputs outputs = AntPainter.outputs(terminal)) {
            outputs.addFile(round.replay);
            if (watch) {
                outputs.addWatch();
            }
            return serve(outputs.isEmpty() ? settings : settings.replayTo(outputs));
        }
    }

    private int serve(LocalServer.Builder settings) throws Exception {
        return terminal.withBotOutputDiverted(() -> {
            try (LocalServer server = bind(settings)) {
                started.complete(server);
                Thread onCtrlC = new Thread(() -> {
                    server.currentRound()
                            .ifPresentOrElse(this::print, () -> terminal.message("stopped between rounds"));
                    printOverall(server, 1);
                });
                Runtime.getRuntime().addShutdownHook(onCtrlC);
                try {
                    terminal.result("listening on " + server.url());
                    server.awaitEnd();
                } finally {
                    Runtime.getRuntime().removeShutdownHook(onCtrlC);
                }
                printOverall(server, 2);
            }
            return 0;
        });
    }

    private LocalServer.Builder settings() throws IOException {
        Rules.Builder rules = round.rules.over(Rules.FINALS).toBuilder();
        if (turnMillis != null) {
            rules.turnDuration(Duration.ofMillis(UsageException.requireRange("--turn-ms", turnMillis, 1, DAY_MILLIS)));
        }
        LocalServer.Builder server = LocalServer.builder()
                .host(host)
                .port(UsageException.requireRange("--port", port, 0, 65_535))
                .seats(UsageException.requireRange("--seats", seats, 0, MapStyle.MAX_TEAMS))
                .rounds(UsageException.requireRange("--rounds", rounds, 1, Integer.MAX_VALUE))
                .rules(rules.build())
                .map(round.style())
                .seed(round.seed)
                .afterEachTurn(RoundOptions.progressOn(terminal))
                .afterEachRound(this::print);
        UsageException.requireRange("--seats and --bots together", seats + bots.size(), 1, MapStyle.MAX_TEAMS);
        bots.stream().map(roster::find).forEach(bot -> server.houseBot(bot.name(), bot));
        if (lobbyMillis != null) {
            server.lobbyDuration(
                    Duration.ofMillis(UsageException.requireRange("--lobby-ms", lobbyMillis, 0, DAY_MILLIS)));
        }
        if (rateLimit != null) {
            server.requestsPerSecond(UsageException.requireRange("--rate-limit", rateLimit, 0, 1_000_000));
        }
        return lockstep ? server.lockstep() : server;
    }

    private LocalServer bind(LocalServer.Builder settings) throws IOException {
        try {
            return settings.start();
        } catch (IOException e) {
            throw new IOException(
                    "cannot listen on " + host + ":" + port + " (" + e.getMessage()
                            + "); choose another --port or --host",
                    e);
        }
    }

    private void print(MatchResult result) {
        ServeReport report =
                new ServeReport(AntSport.resultOf(result), started.join().remoteTeams());
        terminal.result(round.json ? report.json() : report.text());
    }

    private void printOverall(LocalServer server, int leastRounds) {
        Standings standings = server.standings();
        if (!round.json && standings.rounds() >= leastRounds) {
            TextTable table = new TextTable(List.of("Place", "Team", "Points", "Score", "Lost"));
            standings
                    .rows()
                    .forEach(row ->
                            table.add(List.of(row.place(), row.team(), row.points(), row.score(), row.antsLost())));
            terminal.result("Standings over " + standings.rounds() + " rounds" + System.lineSeparator() + table);
        }
    }
}
