package dev.hexpulse.client.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ServerSideTest {
    private static final Duration TIME = Duration.ofSeconds(20);

    @Test
    void aServerRoutesRequestsAndTurnsFailuresIntoRefusals() throws Exception {
        try (JsonServer server = JsonServer.on("127.0.0.1", 0)
                .route(
                        "POST",
                        "/echo",
                        request -> Response.of(200, request.header("x-team").orElseThrow() + request.body()))
                .route("GET", "/bad", request -> {
                    throw new IOException("a \"quoted\" cause");
                })
                .start()) {
            Transport http = Transport.http(server.url(), Map.of("X-Team", "red"), new RateLimiter(0, Ticker.system()));
            assertThat(http.post("/echo/", "{}", TIME).body()).isEqualTo("red{}");
            assertThat(http.get("/bad", TIME))
                    .extracting(Response::status, Response::body)
                    .containsExactly(400, "{\"error\":\"a \\\"quoted\\\" cause\"}");
            assertThat(http.get("/echo", TIME).status()).isEqualTo(405);
            assertThat(http.get("/other", TIME).status()).isEqualTo(404);
            assertThatThrownBy(() ->
                            JsonServer.on("127.0.0.1", server.url().getPort()).start())
                    .hasMessageContaining("cannot listen");
        }
    }

    @Test
    void aListenerWaitsForItsBotAndThenTalksToIt() throws Exception {
        try (TcpListener listener = TcpListener.on("127.0.0.1", 0)) {
            assertThat(listener.accept(Duration.ofMillis(5), TIME)).isEmpty();
            try (TcpConnection bot =
                            TcpConnection.to("127.0.0.1", listener.port()).open();
                    TcpConnection referee = listener.accept(TIME, TIME).orElseThrow()) {
                bot.sendLine("hello");
                assertThat(referee.receive(TIME).orElseThrow().readLine()).isEqualTo("hello");
            }
        }
    }
}
