package dev.hexpulse.examples.jellybean;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.client.transport.JsonServer;
import dev.hexpulse.client.transport.Response;
import dev.hexpulse.testing.Programs;
import dev.hexpulse.testing.Ran;
import java.io.IOException;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class ProtocolTest {
    private static final String FRAME = """
        {"current_match_id":"m","current_tick":7,"surprise":1,"random_event_state":"BS",
         "map":[[{"terrain":"P","ownership":"R","owner_id":1},{"terrain":"N","ownership":"N","owner_id":null}],
                [{"terrain":"B","ownership":"B","owner_id":2},{"terrain":"I","ownership":"N"}]],
         "my_player":{"id":1,"team":"R","status":"A","position":{"x":25,"y":25},"direction":"N",
           "extra_status":[{"name":"XYZ","expire_at":9}],
           "bomb_pack_count":1,"sweet_potion_count":1,"agility_boots_count":0},
         "other_players":[],"bombs":null,"map_items":[{"type":"AB","position":{"x":0,"y":1}}]}""";

    private static String exchange(String request) throws IOException {
        try (JsonServer server =
                        PlayCommand.serve("127.0.0.1", 0, () -> BeanBot.with(BeanBot.Weights.tuned()), line -> {});
                Socket socket = new Socket("127.0.0.1", server.url().getPort())) {
            socket.setSoTimeout(30_000);
            socket.getOutputStream().write(request.getBytes(UTF_8));
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private static String post(String body, long length) throws IOException {
        return exchange(
                "POST /api/v1/command HTTP/1.1\r\nConnection: close\r\nContent-Length: " + length + "\r\n\r\n" + body);
    }

    @Test
    void answersAsTheProtocolSays() throws IOException {
        assertThat(post(FRAME, FRAME.length()))
                .startsWith("HTTP/1.1 200")
                .containsIgnoringCase("Content-Type: application/json; charset=utf-8")
                .endsWith("\r\n\r\n{\"direction\":\"U\",\"is_place_bomb\":false,\"stride\":0}");
        assertThat(exchange("HEAD /api/v1/ping HTTP/1.1\r\nConnection: close\r\n\r\n"))
                .startsWith("HTTP/1.1 200")
                .endsWith("\r\n\r\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"terrain\":\"B\"|\"terrain\":[]|$.map[1][0].terrain",
                "my_player|me|my_player is missing",
                "\"x\":25|\"x\":2500|off the map",
                ",{\"terrain\":\"I\",\"ownership\":\"N\"}|''|must be a rectangle",
                "}}]}|}|malformed"
            })
    void aMalformedFrameIsNamed(String good, String bad, String cause) throws IOException {
        String body = FRAME.replace(good, bad);
        assertThat(post(body, body.length())).startsWith("HTTP/1.1 400").contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "type":"AB"     | "type":"ZZ"
        "direction":"N" | "direction":""
        "direction":"N" | "direction":null
        "direction":"N" | "heading":"N"
        "team":"R"      | "team":""
        "ownership":"B" | "ownership":""
        "status":"A"    | "status":"?"
        """)
    void aFrameWithAnUnknownOrEmptyEnumValueIsStillAnswered(String good, String odd) throws IOException {
        String body = FRAME.replace(good, odd);
        assertThat(post(body, body.length())).contains("\"direction\":\"U\"");
    }

    @Test
    void aBodyThatIsCutOrHugeIsRefused() throws IOException {
        // Newer JDKs close the connection on an incomplete request, before the error can be sent.
        assertThat(post("{", 9_000_000_000L)).matches("(?s)|HTTP/1.1 400.*");
        assertThat(post(" ".repeat((1 << 20) + 1), (1 << 20) + 1))
                .startsWith("HTTP/1.1 413")
                .contains("1 MiB");
    }

    @Test
    @Tag("slow")
    void aWholeRoundWithServersInOtherProcessesEndsAsItDoesInThisOne() {
        assertThat(Ran.of(
                                Main.harness()::execute,
                                "simulate",
                                "--json",
                                "--turns",
                                300,
                                "--think-ms",
                                60_000,
                                "--bot",
                                "example=" + Programs.command(Main.class, "--port {port}"))
                        .timeless())
                .isEqualTo(Ran.of(Main.harness()::execute, "simulate", "--json", "--turns", 300)
                        .timeless());
    }

    @Test
    void aShortRoundOverHttpEndsAsItDoesWithoutAServer() throws IOException {
        try (JsonServer server =
                PlayCommand.serve("127.0.0.1", 0, () -> BeanBot.with(BeanBot.Weights.tuned()), line -> {})) {
            assertThat(Ran.of(
                                    Main.harness()::execute,
                                    "simulate",
                                    "--json",
                                    "--turns",
                                    30,
                                    "--think-ms",
                                    60_000,
                                    "--bot",
                                    "example=" + server.url())
                            .timeless())
                    .isEqualTo(Ran.of(Main.harness()::execute, "simulate", "--json", "--turns", 30)
                            .timeless());
        }
    }

    @Test
    void aRunningServerIsCalledForBothBeansAndATimeoutCostsOnlyOneTick() throws IOException {
        Set<Integer> ticks = ConcurrentHashMap.newKeySet();
        CountDownLatch never = new CountDownLatch(1);
        try (JsonServer server = JsonServer.on("127.0.0.1", 0)
                .route("POST", Protocol.COMMAND, request -> {
                    int tick =
                            Frame.JSON.read(request.body(), Frame.class, "it").currentTick();
                    ticks.add(tick);
                    if (tick <= 4) {
                        never.await();
                    }
                    return Response.of(200, "{\"direction\":\"N\"}");
                })
                .start()) {
            assertThat(Ran.of(
                                    Main.harness()::execute,
                                    "simulate",
                                    "--json",
                                    "--turns",
                                    20,
                                    "--think-ms",
                                    300,
                                    "--bot",
                                    "mine=" + server.url())
                            .result())
                    .contains("overruns")
                    .doesNotContainPattern("\"crashes\":[1-9]");
            assertThat(ticks).contains(20);
        }
    }
}
