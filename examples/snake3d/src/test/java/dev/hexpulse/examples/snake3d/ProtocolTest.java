package dev.hexpulse.examples.snake3d;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.hexpulse.client.transport.JsonServer;
import dev.hexpulse.client.transport.Response;
import dev.hexpulse.client.transport.Retries;
import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.client.transport.polling.RefusalException;
import dev.hexpulse.harness.Harness;
import dev.hexpulse.pathfinding.Voxel;
import dev.hexpulse.testing.OneClientServer;
import dev.hexpulse.testing.Programs;
import dev.hexpulse.testing.Ran;
import dev.hexpulse.testing.SharedData;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class ProtocolTest {
    static final String BETWEEN_ROUNDS = """
        {"error":"no active game","errCode":23,"currentTime":"2024-12-20T10:00:00Z",
         "nextRounds":[{"name":"final","startTime":"2024-12-21T10:00:00Z","endTime":"2024-12-21T11:00:00Z"}]}\
        """;
    static final String STATE = """
        {"mapSize":[9,9,9],"name":"Команда","points":7,"fences":null,"enemies":[],"turn":4,"errors":[],
         "snakes":[{"id":"a1","direction":[0,0,0],"oldDirection":[0,0,0],"geometry":[[4,4,4]],
                    "deathCount":0,"status":"alive","reviveRemainMs":0}],
         "food":[{"c":[4,4,7],"points":9,"type":0}],"specialFood":{"golden":[],"suspicious":[]},
         "reviveTimeoutSec":60,"tickRemainMs":900}\
        """;

    private static final Duration TIMEOUT = Duration.ofMinutes(1);

    private static Client client(Object port) {
        return new Client(URI.create("http://127.0.0.1:" + port), "secret-token", 0, Ticker.system());
    }

    static Harness<State, Orders> game() {
        return Main.harness(new PlayCommand(Map.of(PlayCommand.TOKEN, "t"), Ticker.system()));
    }

    private static JsonServer answering(String method, String path, String body) throws IOException {
        return JsonServer.on("127.0.0.1", 0)
                .route(method, path, request -> Response.of(200, body))
                .start();
    }

    @Test
    @Tag("slow")
    void aBotInAnotherProcessPlaysAWholeRoundAndLearnsOfItsEnd(@TempDir Path folder) throws IOException {
        Path seen = folder.resolve("seen.jsonl");
        assertThat(Ran.of(
                                game()::execute,
                                "simulate",
                                "--teams",
                                2,
                                "--turns",
                                30,
                                "--think-ms",
                                150,
                                "--json",
                                "--record",
                                seen,
                                "--bot",
                                "outside=" + Programs.command(Main.class, "--url {url} --rounds 1 --rate-limit 0"))
                        .result())
                .contains("\"turns\":30")
                .doesNotContainPattern("\"crashes\":[1-9]|overruns");
        assertThat(Files.readAllLines(seen))
                .anyMatch(line -> line.contains("\"answer\"") && line.contains("direction"));
        assertThat(Ran.of(game()::execute, "repeat", seen).result()).hasLineCount(30);
    }

    @Test
    void aRecordedRoundIsRepeatedWithTheSameAnswers(@TempDir Path folder) {
        Path transcript = folder.resolve("transcript.jsonl");
        Ran.of(game()::execute, "simulate", "--teams", 2, "--turns", 5, "--record", transcript)
                .result();
        Ran repeated = Ran.of(game()::execute, "repeat", transcript);
        assertThat(repeated.result()).hasLineCount(5);
        assertThat(repeated.err()).endsWith("of which 0 differ from those recorded");
    }

    @Test
    void theServerAnswersAsTheRealOneDid() throws Exception {
        PipedInputStream printed = new PipedInputStream();
        PrintStream out = new PrintStream(new PipedOutputStream(printed), true, UTF_8);
        Thread server = new Thread(() -> game().execute(
                        out,
                        new PrintStream(OutputStream.nullOutputStream()),
                        "serve",
                        "--port",
                        "0",
                        "--think-ms",
                        "100000"));
        server.start();
        try {
            URI url = URI.create(new BufferedReader(new InputStreamReader(printed, UTF_8))
                    .readLine()
                    .replace("listening on ", ""));
            Client client = client(url.getPort());
            Retries retries = new Retries(Ticker.system());
            State.Snake snake = retries.call(TIMEOUT, client::look, failure -> true)
                    .state()
                    .orElseThrow()
                    .snakes()
                    .get(0);
            Voxel up = new Voxel(0, 0, 1);
            State reply = client.submit(
                            new Orders(List.of(
                                    new Orders.Order(snake.id(), new Voxel(1, 1, 0)),
                                    new Orders.Order(snake.id(), up))),
                            TIMEOUT)
                    .state()
                    .orElseThrow();
            assertThat(reply.errors()).singleElement().asString().startsWith("invalid move");
            assertThat(reply.snakes().get(0))
                    .extracting(State.Snake::direction, State.Snake::geometry)
                    .containsExactly(up, snake.geometry());
            assertThat(client.schedule().rounds())
                    .extracting(RoundSchedule.Round::status)
                    .containsExactly("active");
            assertThatIOException()
                    .isThrownBy(() -> client.submit(new Orders(List.of(new Orders.Order("nobody", up))), TIMEOUT))
                    .withMessageContaining("404");
            assertThatIOException()
                    .isThrownBy(() -> new Client(url, "", 0, Ticker.system()).look(TIMEOUT))
                    .withMessageContaining("401");
        } finally {
            server.setUncaughtExceptionHandler((thread, interrupt) -> {});
            server.interrupt();
            server.join();
        }
    }

    @Test
    void aRequestIsAsTheProtocolSays() throws Exception {
        State state = Protocol.JSON.read(STATE, State.class, "the reply");
        String expected = "{\"snakes\":[{\"id\":\"a1\",\"direction\":[0,0,1]}]}";
        try (OneClientServer server = new OneClientServer((in, out) -> {
            StringBuilder request = new StringBuilder();
            while (!request.toString().endsWith("]}]}") && request.length() < 2_000) {
                request.append((char) in.read());
            }
            assertThat(request)
                    .startsWith("POST /play/snake3d/player/move HTTP/1.1\r\n")
                    .contains("X-Auth-Token: secret-token\r\n")
                    .endsWith("\r\n\r\n" + expected);
            out.write(("HTTP/1.1 400 Bad Request\r\nConnection: close\r\n\r\n" + BETWEEN_ROUNDS).getBytes(UTF_8));
        })) {
            Orders orders = new SnakeBot(state.mapSize()).play(state);
            assertThatExceptionOfType(RefusalException.class)
                    .isThrownBy(() -> client(server.port()).submit(orders, TIMEOUT))
                    .extracting(RefusalException::kind)
                    .isEqualTo(RefusalException.Kind.NO_ROUND);
        }
    }

    @Test
    void theRealRequestIsWrittenBackAsItWas() throws IOException {
        String sample = SharedData.text("games/snake3d/request_turn1465.json");
        assertThat(Protocol.JSON.write(Protocol.JSON.read(sample, Orders.class, "it")))
                .isEqualToIgnoringWhitespace(sample);
    }

    @Test
    void readsTheSchedule() throws Exception {
        try (JsonServer server = answering("GET", "/rounds/snake3d", """
            {"gameName":"snake3d","now":"2024-12-20T10:00:00.123456789Z","rounds":[{"name":"one","repeat":0,
             "startAt":"2024-12-20T11:00:00Z","endAt":"2024-12-20T11:05:00Z","duration":300,"status":"ended"}]}\
            """)) {
            assertThat(client(server.url().getPort()).schedule().rounds())
                    .extracting(RoundSchedule.Round::duration)
                    .containsExactly(300);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[9,9,9]|[9999,9999,9999]|limit of 16,777,216 cells",
                "[4,4,7]|[4,4]|$.food[0].c: a point is three numbers",
                "\"turn\":4,|\"tick\":4,|turn is missing",
                "900}|900|malformed",
                "{\"mapSize\"|{\"error\":\"bad secret-token\",\"mapSize\"|bad ***"
            })
    void aBadReplyIsNamed(String good, String bad, String cause) throws IOException {
        try (JsonServer server = answering("POST", "/play/snake3d/player/move", STATE.replace(good, bad))) {
            assertThatIOException()
                    .isThrownBy(() -> client(server.url().getPort()).look(TIMEOUT))
                    .withMessageContaining(cause);
        }
    }

    @Test
    void aCutConnectionIsAnError() throws IOException {
        try (OneClientServer server = new OneClientServer(
                (in, out) -> out.write("HTTP/1.1 200 OK\r\nContent-Length: 2000000000\r\n\r\n{".getBytes(UTF_8)))) {
            assertThatIOException()
                    .isThrownBy(() -> client(server.port()).look(TIMEOUT))
                    .withMessageContaining("content-length");
        }
    }
}
