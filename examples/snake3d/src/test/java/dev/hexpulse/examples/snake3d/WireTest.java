package dev.hexpulse.examples.snake3d;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.client.transport.polling.RefusalException;
import dev.hexpulse.examples.kit.Commands;
import dev.hexpulse.examples.kit.Dice;
import dev.hexpulse.examples.kit.JsonServer;
import dev.hexpulse.examples.kit.Outcome;
import dev.hexpulse.testing.OneClientServer;
import dev.hexpulse.testing.SharedData;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class WireTest {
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

    private static JsonServer answering(JsonServer.Route route) throws IOException {
        return new JsonServer("127.0.0.1", 0, Map.of("POST /play/snake3d/player/move", route));
    }

    @Test
    void playsAWholeMatch() throws IOException {
        Dice dice = new Dice(1);
        Referee referee = new Referee(Landscape.generate(dice), 60, dice.split());
        try (JsonServer server = answering(body -> {
            synchronized (referee) {
                if (referee.isOver()) {
                    return BETWEEN_ROUNDS;
                }
                Orders orders = Wire.JSON.read(body, Orders.class, "the request");
                String reply = Wire.JSON.write(referee.state(0, referee.submit(0, orders), 1));
                if (!orders.snakes().isEmpty()) {
                    Simulation.moveOpponents(referee, dice);
                    referee.step();
                }
                return reply;
            }
        })) {
            assertThat(Commands.run(
                            "snake3d",
                            new Simulation(),
                            new Play(Map.of("SNAKE3D_TOKEN", "t")),
                            "play",
                            "--url=http://127.0.0.1:" + server.port(),
                            "--rounds=1",
                            "--rate-limit=0"))
                    .isZero();
        }
        assertThat(referee.isOver()).isTrue();
        assertThat(Simulation.outcome(referee))
                .extracting(Outcome::winner, Outcome::illegal)
                .containsExactly("example", 0);
    }

    @Test
    void aRequestIsAsTheProtocolSays() throws Exception {
        State state = Wire.JSON.read(STATE, State.class, "the reply");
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
        assertThat(Wire.JSON.write(Wire.JSON.read(sample, Orders.class, "it"))).isEqualToIgnoringWhitespace(sample);
    }

    @Test
    void readsTheSchedule() throws Exception {
        try (JsonServer server = new JsonServer("127.0.0.1", 0, Map.of("GET /rounds/snake3d", body -> """
            {"gameName":"snake3d","now":"2024-12-20T10:00:00.123456789Z","rounds":[{"name":"one","repeat":0,
             "startAt":"2024-12-20T11:00:00Z","endAt":"2024-12-20T11:05:00Z","duration":300,"status":"ended"}]}\
            """))) {
            assertThat(client(server.port()).schedule().rounds())
                    .extracting(Schedule.Round::duration)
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
        try (JsonServer server = answering(body -> STATE.replace(good, bad))) {
            assertThatIOException()
                    .isThrownBy(() -> client(server.port()).look(TIMEOUT))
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
