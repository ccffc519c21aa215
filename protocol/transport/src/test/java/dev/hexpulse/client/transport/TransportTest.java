package dev.hexpulse.client.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hexpulse.testing.OneClientServer;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class TransportTest {
    @Test
    void aPutCarriesItsBodyAndTheHeadersAndCountsAgainstTheRateLimit() throws Exception {
        FakeTicker ticker = new FakeTicker();
        RateLimiter limiter = new RateLimiter(1, ticker);
        try (OneClientServer server = new OneClientServer((in, out) -> {
            StringBuilder request = new StringBuilder();
            while (!request.toString().endsWith("}") && request.length() < 2_000) {
                request.append((char) in.read());
            }
            assertThat(request)
                    .startsWith("PUT /join HTTP/1.1\r\n")
                    .contains("X-Token: t\r\n", "Content-Type: application/json\r\n")
                    .endsWith("\r\n\r\n{\"a\":1}");
            out.write("HTTP/1.1 201 Created\r\nConnection: close\r\n\r\nin".getBytes(UTF_8));
        })) {
            Transport http =
                    Transport.http(URI.create("http://127.0.0.1:" + server.port()), Map.of("X-Token", "t"), limiter);
            assertThat(http.put("/join", "{\"a\":1}", Duration.ofSeconds(30)))
                    .extracting(Response::status, Response::body)
                    .containsExactly(201, "in");
        }
        limiter.acquire();
        assertThat(ticker.elapsed()).isGreaterThan(Duration.ofSeconds(1));
    }

    @Test
    void aTransportWithoutPutSaysSoRatherThanSendSomethingElse() {
        Transport own = new Transport() {
            @Override
            public Response get(String path, Duration timeout) {
                throw new AssertionError("a GET was sent");
            }

            @Override
            public Response post(String path, String json, Duration timeout) {
                throw new AssertionError("a POST was sent");
            }
        };
        assertThatThrownBy(() -> own.put("/", "{}", Duration.ofSeconds(1)))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContaining("override put");
    }
}
