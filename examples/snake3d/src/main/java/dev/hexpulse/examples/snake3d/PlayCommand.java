package dev.hexpulse.examples.snake3d;

import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.client.transport.polling.PollingLoop;
import dev.hexpulse.client.transport.polling.RefusalException;
import dev.hexpulse.harness.Harness;
import dev.hexpulse.harness.Stage;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.game.TurnContext;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.util.List;
import java.util.Map;

/** The {@code play} command. On each tick it sends one request to get the state, and one with the orders. */
record PlayCommand(Map<String, String> environment, Ticker ticker) implements Harness.Play<State, Orders> {
    static final String TOKEN = "SNAKE3D_TOKEN";

    private static final int FOR_EVER = Integer.MAX_VALUE;
    private static final Flag<String> URL = Flag.text("--url", "http://127.0.0.1:8080", "The server's address.");
    private static final Flag<Integer> ROUNDS =
            Flag.whole("--rounds", FOR_EVER, 1, FOR_EVER, "Exits after this many rounds.");
    private static final Flag<Integer> RATE_LIMIT =
            Flag.whole("--rate-limit", 3, 0, 1_000_000, "The most requests per second; 0 means no limit.");
    private static final Flag<Boolean> SCHEDULE =
            Flag.toggle("--schedule", "Lists the contest's rounds instead of playing.");

    static final List<Flag<?>> FLAGS = List.of(URL, ROUNDS, RATE_LIMIT, SCHEDULE);

    @Override
    public void run(Stage<State, Orders> stage) throws IOException, InterruptedException {
        Flags flags = stage.flags();
        String token = environment.getOrDefault(TOKEN, "").strip();
        if (flags.get(SCHEDULE) && flags.get(ROUNDS) != FOR_EVER) {
            throw new IllegalArgumentException("--rounds has no effect with --schedule; leave one out");
        }
        if (token.isEmpty() && !flags.get(SCHEDULE)) {
            throw new IllegalArgumentException(TOKEN + " is not set; set it to your team's token, or try 'simulate'");
        }
        try {
            play(
                    new Client(
                            URI.create(flags.get(URL).replaceFirst("/play/snake3d/?$", "")),
                            token,
                            flags.get(RATE_LIMIT),
                            ticker),
                    stage);
        } catch (RefusalException e) {
            throw e;
        } catch (IOException e) {
            throw new IOException(
                    "no usable reply from the server (" + e.getMessage() + "); check --url, or start one with 'serve'",
                    e);
        }
    }

    private void play(Client client, Stage<State, Orders> stage) throws IOException, InterruptedException {
        PollingLoop<State, Orders> loop = new PollingLoop<>(
                client,
                first -> {
                    Strategy<State, Orders> bot = stage.newBot();
                    return (state, time) -> bot.actWith(state, TurnContext.onClock(0, time));
                },
                new ProgressLogger(client, stage),
                ticker);
        if (stage.flags().get(SCHEDULE)) {
            client.schedule().rounds().forEach(round -> stage.print(Protocol.JSON.write(round)));
        } else if (stage.flags().get(ROUNDS) == FOR_EVER) {
            loop.playForever();
        } else {
            loop.play(stage.flags().get(ROUNDS));
        }
    }
}
