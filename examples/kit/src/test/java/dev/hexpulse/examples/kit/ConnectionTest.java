package dev.hexpulse.examples.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.testing.OneClientServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ConnectionTest {
    @Test
    void aSilentServerIsGivenUpOn() throws IOException {
        try (OneClientServer server = new OneClientServer((in, out) -> in.read());
                Connection connection = new Connection(
                        new Socket("127.0.0.1", Integer.parseInt(server.port())), Duration.ofMillis(20))) {
            assertThatIOException().isThrownBy(connection::hasEnded).withMessageContaining("has said nothing");
        }
    }

    @Test
    void aServerThatIsNotThereIsNamedAfterTenSeconds() throws IOException {
        AtomicLong now = new AtomicLong();
        Ticker ticker = new Ticker() {
            @Override
            public long nanoTime() {
                return now.get();
            }

            @Override
            public void sleep(Duration time) {
                now.addAndGet(Math.max(0, time.toNanos()));
            }
        };
        // Bound, so that nothing else can have the port, but not listening.
        try (Socket deaf = new Socket()) {
            deaf.bind(new InetSocketAddress("127.0.0.1", 0));
            String port = Integer.toString(deaf.getLocalPort());
            assertThatIOException()
                    .isThrownBy(() -> Connection.open("127.0.0.1", port, Duration.ofMillis(500), ticker))
                    .withMessageContaining("cannot connect to 127.0.0.1:" + port);
        }
        assertThat(Duration.ofNanos(now.get())).hasSeconds(10);
    }
}
