package dev.hexpulse.examples.jellybean;

import dev.hexpulse.client.transport.RateLimiter;
import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.client.transport.Transport;
import dev.hexpulse.examples.kit.Dice;
import dev.hexpulse.examples.kit.JsonServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The HTTP server that the game calls on every tick. */
@Command(description = "Serves the bot, for the game to call.")
final class Play implements Callable<Integer> {
    static final String COMMAND = "/api/v1/command";

    private static final String LOOPBACK = "127.0.0.1";
    private static final int WARM_UP_TICKS = 150;

    @Option(names = "--host", paramLabel = "ADDRESS", description = "Where to listen. Default: ${DEFAULT-VALUE}.")
    private String host = LOOPBACK;

    @Option(names = "--port", paramLabel = "N", description = "0 picks a free one. Default: ${DEFAULT-VALUE}.")
    private int port = 8080;

    @Override
    public Integer call() throws IOException, InterruptedException {
        warmUp();
        try (JsonServer server = serve(host, port)) {
            System.out.println("listening on http://" + host + ":" + server.port());
            new CountDownLatch(1).await();
        }
        return 0;
    }

    static JsonServer serve(String host, int port) throws IOException {
        return new JsonServer(
                host,
                port,
                Map.of(
                        "HEAD /api/v1/ping",
                        body -> "",
                        "POST " + COMMAND,
                        body -> Frame.JSON.write(BeanBot.play(Frame.JSON.read(body, Frame.class, "the frame")))));
    }

    /** A cold JVM takes several deadlines over its first answer, so the bot plays itself a little before it listens. */
    private static void warmUp() throws IOException {
        Dice dice = new Dice(1);
        try (JsonServer server = serve(LOOPBACK, 0)) {
            Simulation.play(Board.generate(dice), dice, WARM_UP_TICKS, caller(server));
        }
    }

    /** Returns the game's side of the conversation. */
    static Function<Frame, Order> caller(JsonServer server) {
        Transport transport = Transport.http(
                URI.create("http://" + LOOPBACK + ":" + server.port()), Map.of(), new RateLimiter(0, Ticker.system()));
        return frame -> {
            try {
                return Frame.JSON.read(
                        transport
                                .post(COMMAND, Frame.JSON.write(frame), Duration.ofSeconds(30))
                                .body(),
                        Order.class,
                        "the reply");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException(e);
            }
        };
    }
}
