package dev.hexpulse.client.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.hexpulse.client.transport.polling.RefusalException;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RetryAfterTest {
    private final FakeTicker ticker = new FakeTicker();
    private final List<Long> triesAtMillis = new ArrayList<>();

    private static Response reply(int status, String retryAfter) {
        return Response.of(status, "").withHeader("retry-after", retryAfter);
    }

    private Response call(Duration time, Response first) throws IOException, InterruptedException {
        return new Retries(ticker)
                .call(
                        time,
                        timeout -> {
                            triesAtMillis.add(ticker.elapsed().toMillis());
                            return RefusalException.requireSuccess(
                                    triesAtMillis.size() == 1 ? first : Response.of(200, ""));
                        },
                        failure -> true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        120                               | PT2M
        0.25                              | PT0.25S
        99999999999999999999999           | P1D
        Fri, 06 Nov 2026 08:49:37 GMT     | PT7S
        Friday, 06-Nov-26 08:49:37 GMT    | PT7S
        Fri Nov  6 08:49:37 2026          | PT7S
        Fri, 06 Nov 2026 08:00:00 GMT     | PT0S
        """)
    void secondsAndDatesAreReadByTheServersClock(String header, Duration delay) {
        assertThat(RetryAfter.of(reply(429, header).withHeader("Date", "Fri, 06 Nov 2026 08:49:30 GMT")))
                .contains(delay);
    }

    @Test
    void withoutADateHeaderThisMachinesClockCounts() {
        assertThat(RetryAfter.of(reply(503, "Sun, 06 Nov 1994 08:49:37 GMT"))).contains(Duration.ZERO);
        assertThat(RetryAfter.of(reply(503, "Fri, 31 Dec 9999 23:59:59 GMT"))).contains(Duration.ofDays(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "soon", "-5", "1e3", "Fri, 32 Nov 2026 08:49:37 GMT"})
    void aMalformedHeaderIsIgnored(String header) {
        assertThat(RetryAfter.of(reply(429, header))).isEmpty();
    }

    @Test
    void theDelayIsFoundBehindAWrappingException() {
        IOException cause = RetryAfter.attach(new IOException(), reply(503, "3"));
        assertThat(RetryAfter.of(new IOException("wrapped", cause))).contains(Duration.ofSeconds(3));
        assertThat(RetryAfter.of(new IOException())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"429, 3, 3000", "503, 5, 5000", "429, 0, 10"})
    void retriesWaitAsLongAsAskedButNeverSpin(int status, String header, long millis) throws Exception {
        assertThat(call(Duration.ofSeconds(5), reply(status, header)).status()).isEqualTo(200);
        assertThat(triesAtMillis).containsExactly(0L, millis);
    }

    @Test
    void retriesGiveUpAtOnceIfTheWaitWouldPassTheDeadline() {
        assertThatIOException()
                .isThrownBy(() -> call(Duration.ofSeconds(5), reply(429, "6")))
                .satisfies(failure -> assertThat(RetryAfter.of(failure)).contains(Duration.ofSeconds(6)));
        assertThat(triesAtMillis).hasSize(1);
        assertThat(ticker.elapsed()).isZero();
    }
}
