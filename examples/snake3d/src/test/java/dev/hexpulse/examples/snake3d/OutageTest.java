package dev.hexpulse.examples.snake3d;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.testing.Ran;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Plays on a server that fails for a while. It has one tick a second, on a fake clock that advances only during sleeps.
 */
@Timeout(120)
class OutageTest {
    private final Set<Long> ticksWithOrders = ConcurrentHashMap.newKeySet();
    private final AtomicLong now = new AtomicLong();
    private final Ticker ticker = new Ticker() {
        @Override
        public long nanoTime() {
            return now.get();
        }

        @Override
        public void sleep(Duration time) {
            now.addAndGet(Math.max(0, time.toNanos()));
        }
    };

    private record Outage(int status, int from, int until) {}

    private long seconds() {
        return Duration.ofNanos(now.get()).toSeconds();
    }

    /** Returns the exit status. The round ends ten ticks after the outage. */
    private int play(Outage outage) throws IOException {
        System.setProperty("sun.net.httpserver.nodelay", "true");
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> answer(exchange, outage));
        server.start();
        try {
            PlayCommand play = new PlayCommand(Map.of(PlayCommand.TOKEN, "t"), ticker);
            String url = "--url=http://127.0.0.1:" + server.getAddress().getPort();
            return Ran.of(Main.harness(play)::execute, url, "--rounds=1", "--rate-limit=0")
                    .status();
        } finally {
            server.stop(0);
        }
    }

    private void answer(HttpExchange exchange, Outage outage) throws IOException {
        try (exchange) {
            String request = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            long tick = seconds();
            boolean down = tick >= outage.from() && tick < outage.until();
            if (!down && request.contains("direction")) {
                ticksWithOrders.add(tick);
            }
            String state = tick >= outage.until() + 10
                    ? ProtocolTest.BETWEEN_ROUNDS
                    : ProtocolTest.STATE.replace("\"turn\":4", "\"turn\":" + tick);
            byte[] body = (down ? "<html>" : state).getBytes(UTF_8);
            exchange.sendResponseHeaders(down ? outage.status() : 200, body.length);
            exchange.getResponseBody().write(body);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {503, 429, 404, 200})
    void aBotInARoundKeepsPollingAndPlaysOn(int status) throws IOException {
        assertThat(play(new Outage(status, 3, 33))).isZero();
        assertThat(ticksWithOrders).contains(2L, 33L, 42L);
    }

    @Test
    void aRunOfSoManyRoundsGivesUpAfterTwoMinutes() throws IOException {
        assertThat(play(new Outage(503, 3, 1_000))).isOne();
        assertThat(seconds()).isBetween(123L, 130L);
    }

    @Test
    void aRefusedTokenEndsPlayAtOnce() throws IOException {
        assertThat(play(new Outage(401, 3, 1_000))).isOne();
        assertThat(seconds()).isEqualTo(3);
    }

    @Test
    void aServerThatNeverAnsweredIsGivenUpAfterTenSeconds() throws IOException {
        assertThat(play(new Outage(503, 0, 1_000))).isOne();
        assertThat(seconds()).isEqualTo(10);
    }
}
