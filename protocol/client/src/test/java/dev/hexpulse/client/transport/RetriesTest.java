package dev.hexpulse.client.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RetriesTest {
    private final List<Duration> pauses = new ArrayList<>();
    private final Ticker ticker = new Ticker() {
        @Override
        public long nanoTime() {
            return pauses.stream().mapToLong(Duration::toNanos).sum();
        }

        @Override
        public void sleep(Duration time) {
            pauses.add(time);
        }
    };

    @Test
    void aFixedPauseSpreadsTheTriesOverTheTime() {
        Retries retries = new Retries(ticker, Duration.ofSeconds(1));
        assertThatIOException()
                .isThrownBy(() -> retries.call(
                        Duration.ofSeconds(3),
                        timeout -> {
                            throw new IOException("try " + (pauses.size() + 1));
                        },
                        failure -> true))
                .withMessage("try 4");
        assertThat(pauses).containsOnly(Duration.ofSeconds(1));
    }
}
