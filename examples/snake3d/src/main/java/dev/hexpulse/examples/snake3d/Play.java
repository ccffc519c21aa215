package dev.hexpulse.examples.snake3d;

import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.examples.kit.Commands;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Polls a server: on each tick one request to look, and one with the orders. */
@Command(description = "Plays on a server, with the token from " + Play.TOKEN + ".")
final class Play implements Callable<Integer> {
    static final String TOKEN = "SNAKE3D_TOKEN";

    /** How long a run with {@code --rounds} waits for a server that has gone away. */
    private static final Duration LONGEST_OUTAGE = Duration.ofMinutes(2);

    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofMillis(250);

    @Option(names = "--url", paramLabel = "URL", description = "The server. Default: ${DEFAULT-VALUE}.")
    private URI url = URI.create("http://127.0.0.1:8080");

    @Option(names = "--rounds", paramLabel = "N", description = "Exits after so many rounds. Default: never.")
    private int rounds = Integer.MAX_VALUE;

    @Option(names = "--rate-limit", paramLabel = "N", description = "Requests a second; 0 for any. Default: 3.")
    private int rateLimit = 3;

    @Option(names = "--schedule", description = "Lists the contest's rounds instead of playing.")
    private boolean schedule;

    private final String token;
    private final Ticker ticker;

    Play(Map<String, String> environment) {
        this(environment, Ticker.system());
    }

    Play(Map<String, String> environment, Ticker ticker) {
        this.ticker = ticker;
        token = environment.getOrDefault(TOKEN, "").strip();
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (schedule && rounds != Integer.MAX_VALUE) {
            throw new IllegalArgumentException("--rounds has no effect with --schedule; leave one out");
        }
        if (rounds < 1) {
            throw new IllegalArgumentException("--rounds must be at least 1, but is " + rounds);
        }
        if (token.isEmpty() && !schedule) {
            throw new IllegalArgumentException(TOKEN + " is not set; set it to your team's token, or try 'simulate'");
        }
        Client client =
                new Client(URI.create(url.toString().replaceFirst("/play/snake3d/?$", "")), token, rateLimit, ticker);
        if (schedule) {
            client.schedule().rounds().forEach(round -> System.out.println(Wire.JSON.write(round)));
            return 0;
        }
        for (int round = 0; round < rounds; round++) {
            // A server that has never answered is more likely a wrong URL than an outage.
            State last = playRound(client, awaitRound(client, round == 0 ? client.look() : poll(client)));
            System.out.println("the round ended after tick " + last.turn() + " with " + last.points() + " points");
        }
        return 0;
    }

    private State awaitRound(Client client, Optional<State> first) throws IOException, InterruptedException {
        Optional<State> state = first;
        if (state.isEmpty()) {
            Commands.log("waiting for a round to start");
        }
        while (state.isEmpty()) {
            ticker.sleep(Duration.ofSeconds(1));
            state = poll(client);
        }
        return state.get();
    }

    /** Returns the round's last state. */
    private State playRound(Client client, State first) throws IOException, InterruptedException {
        SnakeBot bot = new SnakeBot(first.mapSize());
        State state = first;
        while (true) {
            Orders orders = bot.play(state);
            try {
                if (!orders.snakes().isEmpty()) {
                    client.send(orders).forEach(Commands::log);
                }
            } catch (IOException e) {
                Commands.log("the orders for tick " + state.turn() + " may be lost: " + e.getMessage());
            }
            ticker.sleep(client.clock().timeToNextTurn());
            Optional<State> next = poll(client);
            if (next.isEmpty()
                    || next.get().turn() < state.turn()
                    || !next.get().mapSize().equals(state.mapSize())) {
                return state;
            }
            state = next.get();
        }
    }

    /** Looks until the server answers properly: the round goes on meanwhile, and the snakes with it. */
    private Optional<State> poll(Client client) throws IOException, InterruptedException {
        long start = ticker.nanoTime();
        for (boolean first = true; ; first = false) {
            try {
                return client.glance();
            } catch (Client.BadTokenException e) {
                throw e;
            } catch (IOException e) {
                if (rounds != Integer.MAX_VALUE && ticker.nanoTime() - start > LONGEST_OUTAGE.toNanos()) {
                    throw e;
                }
                if (first) {
                    Commands.log("waiting for the server: " + e.getMessage());
                }
                ticker.sleep(PAUSE_AFTER_FAILURE);
            }
        }
    }
}
