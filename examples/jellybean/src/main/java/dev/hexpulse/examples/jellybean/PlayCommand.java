package dev.hexpulse.examples.jellybean;

import dev.hexpulse.client.transport.JsonServer;
import dev.hexpulse.client.transport.Response;
import dev.hexpulse.harness.Stage;
import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Strategy;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The {@code play} command: an HTTP server that the game calls on every tick. Each bean of each round gets its own bot.
 */
final class PlayCommand {
    private static final String LOOPBACK = "127.0.0.1";
    private static final Flag<String> HOST = Flag.text("--host", LOOPBACK, "The address to listen on.");
    private static final Flag<Integer> PORT =
            Flag.whole("--port", 8080, 0, 65_535, "The port to listen on; 0 picks a free one.");

    static final List<Flag<?>> FLAGS = List.of(HOST, PORT);

    private static final int WARM_UP_TICKS = 100;

    /** The game never says that a round is over. So beyond this number, the least recently used bot is dropped. */
    private static final int MAX_BOTS = 256;

    private PlayCommand() {}

    static void run(Stage<Frame, Order> stage) throws IOException, InterruptedException {
        warmUp(stage);
        try (JsonServer server = serve(stage.flags().get(HOST), stage.flags().get(PORT), stage::newBot, stage::log)) {
            stage.print("listening on " + server.url());
            new CountDownLatch(1).await();
        }
    }

    static JsonServer serve(String host, int port, Supplier<Strategy<Frame, Order>> bots, Consumer<String> log)
            throws IOException {
        Map<String, Strategy<Frame, Order>> byBean = new LinkedHashMap<>(MAX_BOTS, 1, true);
        return JsonServer.on(host, port)
                .route("HEAD", Protocol.PING, request -> Response.of(200, ""))
                .route("POST", Protocol.COMMAND, request -> {
                    Frame frame = Frame.JSON.read(request.body(), Frame.class, "the frame");
                    Strategy<Frame, Order> bot;
                    synchronized (byBean) {
                        bot = byBean.computeIfAbsent(
                                frame.myPlayer().id() + " " + frame.currentMatchId(), key -> bots.get());
                        if (byBean.size() > MAX_BOTS) {
                            byBean.remove(byBean.keySet().iterator().next());
                        }
                    }
                    // The next frame can arrive while the bot is still working on one that has timed out.
                    synchronized (bot) {
                        return Response.of(200, Frame.JSON.write(bot.act(frame)));
                    }
                })
                .refuser((status, cause) -> {
                    log.accept("refused a request: " + cause);
                    return Frame.JSON.write(Map.of("error", cause));
                })
                .start();
    }

    /**
     * Plays a few ticks against itself before the server starts. A cold JVM would need several times the time limit for
     * its first answer.
     */
    private static void warmUp(Stage<Frame, Order> stage) throws IOException, InterruptedException {
        Random random = new Random(1);
        Referee referee = new Referee(Board.generate(random), WARM_UP_TICKS, random);
        try (JsonServer server = serve(LOOPBACK, 0, stage::newPracticeBot, stage::log);
                RemoteBean bot = new RemoteBean(server.url(), "warm-up")) {
            while (!referee.isOver()) {
                referee.step(Actions.of(
                        bot.ask(referee.view(0), Duration.ofSeconds(30)),
                        bot.ask(referee.view(1), Duration.ofSeconds(30))));
            }
        }
    }
}
