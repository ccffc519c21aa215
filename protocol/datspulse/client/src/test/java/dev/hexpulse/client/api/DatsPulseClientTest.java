package dev.hexpulse.client.api;

import static dev.hexpulse.client.api.RawServer.bytes;
import static dev.hexpulse.client.api.RawServer.reply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.DatsPulseJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class DatsPulseClientTest {
    private static final String SECRET = "s3cret-t0ken-value";
    private static final String ARENA =
            DatsPulseJson.write(Arena.builder().turn(7).build());

    private final List<String> requests = new CopyOnWriteArrayList<>();

    private final AtomicLong now = new AtomicLong();

    /** A clock that moves only when the client sleeps, so that pauses between retries take no real time. */
    private final Ticker ticker = new Ticker() {
        @Override
        public long nanoTime() {
            return now.get();
        }

        @Override
        public void sleep(Duration time) {
            now.addAndGet(time.toNanos());
        }
    };

    private RawServer server(RawServer.Script script) throws IOException {
        return new RawServer((head, socket) -> {
            requests.add(head);
            script.answer(head, socket);
        });
    }

    private static DatsPulseClient.Builder client(RawServer server) {
        return DatsPulseClient.builder(server.url().resolve("/api/"), Token.of(SECRET + "\n"))
                .requestsPerSecond(0);
    }

    private ApiException failure(Duration time, RawServer.Script script) throws IOException {
        try (RawServer server = server(script)) {
            return assertThatExceptionOfType(ApiException.class)
                    .isThrownBy(client(server).ticker(ticker).build().withTimeLimit(time)::arena)
                    .actual();
        }
    }

    private static byte[] gzip(byte[] chunk, int times) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            for (int i = 0; i < times; i++) {
                out.write(chunk);
            }
        }
        return packed.toByteArray();
    }

    @Test
    void itSendsTheTokenAndReadsGzip() throws Exception {
        try (RawServer server =
                server((head, socket) -> reply(socket, "200 OK\r\nContent-Encoding: gzip", gzip(bytes(ARENA), 1)))) {
            assertThat(client(server).build().arena().turn()).isEqualTo(7);
        }
        assertThat(requests)
                .singleElement()
                .asString()
                .startsWith("GET /api/arena ")
                .contains("X-Auth-Token: " + SECRET + "\r\n", "gzip");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        400 | {"code":3,"message":"no active game, next is soon"}          | NO_ROUND
        400 | {"code":3,"errors":["you are not registered in the game"]}   | NOT_REGISTERED
        400 | {"error":"lobby ended 3s ago, you are too late","errCode":1} | TOO_LATE
        401 | {"error":"not authorized: s3cret-t0ken-value","errCode":14}  | BAD_TOKEN
        429 | {"error":"too many requests from this user","errCode":24}    | RATE_LIMITED
        502 | <html>s3cret-t0ken-value</html>                              | TRANSPORT
        200 | {"turnNo":"s3cret-t0ken-value"}                              | UNREADABLE
        404 | nothing here                                                 | REFUSED
        """)
    void failuresAreTypedAndNeverShowTheToken(int status, String body, ApiException.Kind kind) throws IOException {
        ApiException failure =
                failure(Duration.ofSeconds(3), (head, socket) -> reply(socket, status + " X", bytes(body)));
        assertThat(failure.kind()).isEqualTo(kind);
        assertThat(failure).hasNoCause().hasMessageNotContaining("s3cret");
        assertThat(Token.of(SECRET).toString()).doesNotContain("s3cret");
    }

    @Test
    void aRedirectIsNotFollowed() throws IOException {
        assertThat(failure(
                        Duration.ofSeconds(20),
                        (head, socket) -> reply(socket, "307 X\r\nLocation: /elsewhere", new byte[0])))
                .hasMessageContaining("redirect");
        assertThat(requests).hasSize(1);
    }

    @Test
    void aBodyThatStallsHalfWayTimesOutAndIsTriedAgain() throws Exception {
        try (RawServer server = server((head, socket) -> {
            if (requests.size() == 1) {
                RawServer.begin(socket, "200 OK", 99);
                RawServer.stall(socket);
            }
            reply(socket, "200 OK", bytes(ARENA));
        })) {
            assertThat(client(server)
                            .build()
                            .withTimeLimit(Duration.ofSeconds(4))
                            .arena()
                            .turn())
                    .isEqualTo(7);
        }
    }

    @Test
    void aRequestThatTheJdkSendsAgainByItselfCountsAgainstTheLimit() throws Exception {
        List<Long> arrivals = new CopyOnWriteArrayList<>();
        try (RawServer server = server((head, socket) -> arrivals.add(now.get()))) {
            assertThatThrownBy(
                            client(server).requestsPerSecond(3).ticker(ticker).build()::arena)
                    .isInstanceOf(ApiException.class);
        }
        assertThat(arrivals).hasSizeGreaterThan(6);
        assertThat(IntStream.range(3, arrivals.size()))
                .allMatch(i -> arrivals.get(i) - arrivals.get(i - 3) >= 1_000_000_000L);
    }

    @Test
    void aReplyPastALimitIsRefusedInASmallHeap() throws IOException {
        byte[] mebibyte = bytes(" ".repeat(1 << 20));
        byte[] member = gzip(mebibyte, 32);
        Map<String, RawServer.Script> replies = new LinkedHashMap<>();
        replies.put("16 MiB", (head, socket) -> {
            RawServer.begin(socket, "200 OK", 4L << 30);
            for (int i = 0; i < 4096; i++) {
                socket.getOutputStream().write(mebibyte);
            }
        });
        replies.put("limit of 16 MiB", (head, socket) -> {
            RawServer.begin(socket, "200 OK\r\nContent-Encoding: gzip", 128L * member.length);
            for (int i = 0; i < 128; i++) {
                socket.getOutputStream().write(member);
            }
        });
        replies.put("limit of 64", (head, socket) -> reply(socket, "200 OK", bytes("{\"x\":" + "[".repeat(1 << 20))));
        replies.put(
                "1,000,000",
                (head, socket) -> reply(socket, "200 OK", bytes(ARENA.replace("\"q\":0", "\"q\":2000000000"))));
        replies.put(
                "required field",
                (head, socket) -> reply(socket, "200 OK", bytes("{\"x\":[" + "{},".repeat(5 << 20) + "0]}")));
        for (var limit : replies.entrySet()) {
            ApiException failure = failure(Duration.ofSeconds(50), limit.getValue());
            assertThat(failure).hasMessageContaining(limit.getKey());
            assertThat(failure.kind()).isEqualTo(ApiException.Kind.UNREADABLE);
        }
    }

    @Test
    void aBadTokenOrUrlIsRefusedWithoutBeingQuoted() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Token.of("s3cret\r\nX: y"))
                .withMessageNotContaining("s3cret");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DatsPulseClient.builder(URI.create("http://me:s3cret@127.0.0.1"), Token.of("t"))
                        .build())
                .withMessageNotContaining("s3cret");
    }

    @Test
    void aHostNameWithAnUnderscoreIsNamedAsTheCause() {
        assertThatIllegalArgumentException()
                .isThrownBy(DatsPulseClient.builder(URI.create("http://game_server:8080/api"), Token.of("t"))::build)
                .withMessageContainingAll("game_server has an underscore", "IP address");
        assertThatIllegalArgumentException()
                .isThrownBy(DatsPulseClient.builder(URI.create("http://me:s3_cret@game_server"), Token.of("t"))::build)
                .withMessageNotContaining("cret");
    }
}
