package dev.hexpulse.client.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    private Duration timeToGiveUp(Retries retries, Duration time, Retries.Attempt<String> attempt) {
        long start = ticker.nanoTime();
        assertThatIOException().isThrownBy(() -> retries.call(time, attempt, failure -> true));
        return Duration.ofNanos(ticker.nanoTime() - start);
    }

    private static String refuse(Duration timeout) throws IOException {
        throw new IOException("refused");
    }

    @Test
    void itTriesUntilTheDeadlineWithPausesThatStayBrief() {
        assertThat(timeToGiveUp(new Retries(ticker), Duration.ofSeconds(60), RetriesTest::refuse))
                .hasSeconds(60);
        assertThat(pauses).allMatch(pause -> pause.toMillis() <= 200);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 70, 999_999})
    void aFixedPauseOfAnyLengthEndsAtTheDeadline(int millis) {
        Retries retries = new Retries(ticker, Duration.ofMillis(millis));
        assertThat(timeToGiveUp(retries, Duration.ofSeconds(10), RetriesTest::refuse))
                .hasSeconds(10);
    }

    @Test
    void timeOutsThatHaveGrownStillEndWithTheDeadline() {
        Retries retries = new Retries(ticker);
        for (int call = 0; call < 10; call++) {
            assertThat(timeToGiveUp(retries, Duration.ofSeconds(2), timeout -> {
                        ticker.sleep(timeout);
                        throw new SocketTimeoutException();
                    }))
                    .isBetween(Duration.ofMillis(2_000), Duration.ofMillis(2_200));
        }
    }

    @Test
    void theTimeMayBeWithoutEnd() throws Exception {
        Retries.Attempt<String> attempt = timeout -> pauses.size() < 100 ? refuse(timeout) : "up";
        assertThat(new Retries(ticker).call(ChronoUnit.FOREVER.getDuration(), attempt, failure -> true))
                .isEqualTo("up");
    }
}
