package dev.hexpulse.client.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class JsonServerTest {
    private static final Duration TIME = Duration.ofSeconds(20);
    private static final Duration LIMIT = Duration.ofMillis(100);

    private static JsonServer.Builder server() {
        return JsonServer.on("127.0.0.1", 0);
    }

    private static Transport client(JsonServer server) {
        return Transport.http(server.url(), Map.of(), new RateLimiter(0, Ticker.system()));
    }

    private static Socket send(JsonServer server, String text) throws IOException {
        Socket socket = new Socket();
        socket.setReceiveBufferSize(4_096);
        socket.setSoTimeout((int) TIME.toMillis());
        socket.connect(new InetSocketAddress("127.0.0.1", server.url().getPort()));
        socket.getOutputStream().write(text.getBytes(UTF_8));
        return socket;
    }

    /** Writes a byte now and then, since only a failed write shows a closed connection without reading from it. */
    private static boolean isDisconnectedWhileTrickling(Socket socket) throws IOException, InterruptedException {
        OutputStream out = socket.getOutputStream();
        try {
            for (int i = 0; i < 2_000; i++) {
                out.write('x');
                Thread.sleep(10);
            }
            return false;
        } catch (SocketException closed) {
            return true;
        }
    }

    @Test
    void aRouteMayTakeLongerThanAClientMay() throws Exception {
        Duration limit = Duration.ofMillis(700);
        try (JsonServer server = server().clientTimeLimit(limit)
                        .route("POST", "/slow", request -> {
                            Thread.sleep(2 * limit.toMillis());
                            return Response.of(200, request.body());
                        })
                        .start();
                Socket socket =
                        send(server, "POST /slow HTTP/1.1\r\nConnection: close\r\nContent-Length: 4\r\n\r\nlate")) {
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 200")
                    .endsWith("late");
        }
        // The JDK's own limits would count the time in the route.
        assertThat(System.getProperties().stringPropertyNames())
                .doesNotContain("sun.net.httpserver.maxReqTime", "sun.net.httpserver.maxRspTime");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POST /ec",
                "POST /echo HTTP/1.1\r\nX-Slow: ",
                "POST /echo HTTP/1.1\r\nContent-Length: 100000\r\n\r\n",
                "POST /echo HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\nffff\r\n",
                "POST /unknown HTTP/1.1\r\nContent-Length: 100000\r\n\r\n"
            })
    void aClientThatSendsItsRequestTooSlowlyIsDisconnected(String start) throws Exception {
        try (JsonServer server = server().clientTimeLimit(LIMIT)
                        .route("POST", "/echo", request -> Response.of(200, request.body()))
                        .start();
                Socket socket = send(server, start)) {
            assertThat(isDisconnectedWhileTrickling(socket)).isTrue();
        }
    }

    @Test
    void aClientThatDoesNotReadTheReplyIsDisconnected() throws Exception {
        Response large = Response.of(200, "x".repeat(32 << 20));
        try (JsonServer server = server().clientTimeLimit(LIMIT)
                        .route("GET", "/large", request -> large)
                        .start();
                Socket socket = send(server, "GET /large HTTP/1.1\r\n\r\n")) {
            assertThat(isDisconnectedWhileTrickling(socket)).isTrue();
        }
    }

    @Test
    void headersReachTheClientAndAReplyCanBePassedOn() throws Exception {
        Response busy = Response.of(429, "{}")
                .withHeader("Retry-After", "2")
                .withHeader("X-Tag", "a")
                .withHeader("x-tag", "b");
        try (JsonServer origin = server().route("GET", "/", request -> busy).start();
                JsonServer proxy = server().route(
                                "GET", "/", request -> client(origin).get("/", TIME))
                        .start();
                Socket plain = send(proxy, "GET / HTTP/1.1\r\nConnection: close\r\n\r\n")) {
            Response reply = client(proxy).get("/", TIME);
            assertThat(reply.header("RETRY-AFTER")).contains("2");
            assertThat(reply.header("X-None")).isEmpty();
            assertThat(reply.headers().get("X-TAG")).isEqualTo(List.of("a", "b"));
            assertThat(new String(plain.getInputStream().readAllBytes(), UTF_8))
                    .doesNotContain("gzip")
                    .endsWith("\r\n\r\n{}");
        }
    }

    @Test
    void aMalformedHeaderIsRefused() {
        Response reply = Response.of(200, "");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> reply.withHeader("Retry After", "1"))
                .withMessageContaining("one word");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> reply.withHeader("X", "a\r\nb"))
                .withMessageContaining("printable ASCII");
    }
}
