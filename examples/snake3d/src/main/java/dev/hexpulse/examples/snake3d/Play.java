package dev.hexpulse.examples.snake3d;

import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.client.transport.polling.PolledBot;
import dev.hexpulse.client.transport.polling.PollingLoop;
import dev.hexpulse.client.transport.polling.RefusalException;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Polls a server: on each tick one request to look, and one with the orders. */
@Command(description = "Plays on a server, with the token from " + Play.TOKEN + ".")
final class Play implements Callable<Integer> {
    static final String TOKEN = "SNAKE3D_TOKEN";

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
        try {
            play(client);
        } catch (RefusalException e) {
            throw e;
        } catch (IOException e) {
            throw new IOException(
                    "no usable reply from the server (" + e.getMessage() + "); check --url, or try 'simulate'", e);
        }
        return 0;
    }

    private void play(Client client) throws IOException, InterruptedException {
        PollingLoop<State, Orders> loop = new PollingLoop<>(client, Play::newBot, new Commentary(client), ticker);
        if (schedule) {
            client.schedule().rounds().forEach(round -> System.out.println(Wire.JSON.write(round)));
        } else if (rounds == Integer.MAX_VALUE) {
            loop.playForever();
        } else {
            loop.play(rounds);
        }
    }

    private static PolledBot<State, Orders> newBot(State first) {
        SnakeBot bot = new SnakeBot(first.mapSize());
        return (state, time) -> bot.play(state);
    }
}
