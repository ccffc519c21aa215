package dev.hexpulse.cli;

import dev.hexpulse.client.Bot;
import dev.hexpulse.harness.command.CommandContext;
import dev.hexpulse.harness.command.ReplayOutput;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.map.MapStyle;
import dev.hexpulse.simulator.match.MatchResult;
import dev.hexpulse.simulator.match.Standings;
import dev.hexpulse.simulator.server.LocalServer;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The command {@code serve}, which offers the DatsPulse HTTP API on this machine. */
final class ServeCommand {
    private static final int DAY_MILLIS = 86_400_000;
    private static final Flag<Integer> PORT = Flag.whole("--port", 8080, 0, 65_535, "The port, or 0 for any free one.");
    private static final Flag<String> HOST = Flag.text("--host", "127.0.0.1", "The address to listen on.");
    private static final Flag<Integer> SEATS =
            Flag.whole("--seats", 1, 0, MapStyle.MAX_TEAMS, "The number of remote teams in a round.");
    private static final Flag<List<String>> BOTS =
            Flag.list("--bots", "BOT", "Bots that play inside the server, by name or class. Default: none.");
    private static final Flag<Optional<Integer>> TURN_MILLIS = Flag.optionalWhole(
            "--turn-ms", 1, DAY_MILLIS, "The length of a turn, or its time limit with --lockstep. Default: 2000.");
    private static final Flag<Optional<Integer>> LOBBY_MILLIS = Flag.optionalWhole(
            "--lobby-ms",
            0,
            DAY_MILLIS,
            "How long a round waits after the first registration. Default: until all seats are taken.");
    private static final Flag<Boolean> LOCKSTEP = Flag.toggle(
            "--lockstep", "Ends a turn as soon as every remote team has sent orders, and has no rate limit.");
    private static final Flag<Optional<Long>> SEED = Flag.optional(
            "--seed",
            "N",
            "The seed of the first round's map and random numbers. Default: 1.",
            ServeCommand::parseSeed);
    private static final Flag<Optional<MapStyle>> MAP = Flag.optional(
            "--map",
            "NAME",
            "The generator: scattered (the default), blotched, symmetric, speckled or vast.",
            ServeCommand::parseMap);
    private static final Flag<Boolean> JSON =
            Flag.toggle("--json", "Prints the result of each round as one JSON object.");
    private static final Flag<Optional<Path>> REPLAY =
            Flag.file("--replay", "Writes the rounds to a file for view. It is gzipped if the name ends in .gz.");

    static final List<Flag<?>> FLAGS = List.of(
            PORT,
            HOST,
            SEATS,
            BOTS,
            TURN_MILLIS,
            LOBBY_MILLIS,
            PlayCommand.RATE_LIMIT,
            LOCKSTEP,
            PlayCommand.ROUNDS,
            RulesSetup.WATCH,
            SEED,
            MAP,
            RulesSetup.TURNS,
            RulesSetup.RULES,
            JSON,
            REPLAY);

    private final CommandContext<Bot> context;
    private final Flags flags;

    /** A round without remote teams can end before the call that starts the server has returned. */
    private final CompletableFuture<LocalServer> started = new CompletableFuture<>();

    private ServeCommand(CommandContext<Bot> context) {
        this.context = context;
        flags = context.flags();
    }

    static int run(CommandContext<Bot> context) throws Exception {
        ServeCommand command = new ServeCommand(context);
        LocalServer.Builder settings = command.settings();
        Optional<Path> file = context.flags().get(REPLAY);
        boolean watch = context.flags().get(RulesSetup.WATCH);
        try (ReplayOutput replay = context.openReplay(file, watch)) {
            return context.withBotOutputInLog(
                    () -> command.serve(file.isPresent() || watch ? settings.replayTo(replay) : settings));
        }
    }

    private static long parseSeed(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("--seed takes a whole number, not '" + text + "'", e);
        }
    }

    private static MapStyle parseMap(String name) {
        return Stream.of(MapStyle.values())
                .filter(style -> style.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no map '" + name + "'; choose from "
                        + Stream.of(MapStyle.values())
                                .map(MapStyle::name)
                                .collect(Collectors.joining(", "))
                                .toLowerCase(Locale.ROOT)));
    }

    private int serve(LocalServer.Builder settings) throws IOException, InterruptedException {
        try (LocalServer server = bind(settings)) {
            started.complete(server);
            Thread onCtrlC = new Thread(() -> {
                server.currentRound().ifPresentOrElse(this::print, () -> context.log("stopped between rounds"));
                printOverall(server, 1);
            });
            Runtime.getRuntime().addShutdownHook(onCtrlC);
            try {
                context.print("listening on " + server.url());
                server.awaitEnd();
            } finally {
                Runtime.getRuntime().removeShutdownHook(onCtrlC);
            }
            printOverall(server, 2);
        }
        return 0;
    }

    private LocalServer.Builder settings() throws IOException {
        Rules.Builder rules = RulesSetup.rules(flags, Rules.FINALS).toBuilder();
        flags.get(TURN_MILLIS).map(Duration::ofMillis).ifPresent(rules::turnDuration);
        int teams = flags.get(SEATS) + flags.get(BOTS).size();
        if (teams < 1 || teams > MapStyle.MAX_TEAMS) {
            throw new IllegalArgumentException("--seats and --bots together must be from 1 to 1,000, but is " + teams);
        }
        LocalServer.Builder server = LocalServer.builder()
                .host(flags.get(HOST))
                .port(flags.get(PORT))
                .seats(flags.get(SEATS))
                .rounds(flags.get(PlayCommand.ROUNDS).orElse(Integer.MAX_VALUE))
                .rules(rules.build())
                .map(flags.get(MAP).orElse(MapStyle.SCATTERED))
                .seed(flags.get(SEED).orElse(1L))
                .afterEachTurn(game -> context.progress(
                        game.turn() - 1,
                        game.rules().turns(),
                        IntStream.range(0, game.teams()).map(game::score).max().orElse(0)))
                .afterEachRound(this::print);
        flags.get(BOTS).stream().map(context::findBot).forEach(bot -> server.houseBot(bot.name(), bot));
        flags.get(LOBBY_MILLIS).map(Duration::ofMillis).ifPresent(server::lobbyDuration);
        flags.get(PlayCommand.RATE_LIMIT).ifPresent(server::requestsPerSecond);
        return flags.get(LOCKSTEP) ? server.lockstep() : server;
    }

    private LocalServer bind(LocalServer.Builder settings) throws IOException {
        try {
            return settings.start();
        } catch (IOException e) {
            throw new IOException(
                    "cannot listen on " + flags.get(HOST) + ":" + flags.get(PORT) + " (" + e.getMessage()
                            + "); choose another --port or --host",
                    e);
        }
    }

    private void print(MatchResult result) {
        ServeReport report =
                new ServeReport(context, result.outcome(), started.join().remoteTeams());
        context.print(flags.get(JSON) ? report.json() : report.text());
    }

    private void printOverall(LocalServer server, int leastRounds) {
        Standings standings = server.standings();
        if (!flags.get(JSON) && standings.rounds() >= leastRounds) {
            List<List<?>> rows = standings.rows().stream()
                    .<List<?>>map(row -> List.of(row.place(), row.team(), row.points(), row.score(), row.antsLost()))
                    .toList();
            context.print("Standings over " + standings.rounds() + " rounds" + System.lineSeparator()
                    + context.table(List.of("Place", "Team", "Points", "Score", "Lost"), rows));
        }
    }
}
