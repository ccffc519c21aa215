package dev.hexpulse.client.transport;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The HTTP header {@code Retry-After}, with which a server says how long to wait before the next request.
 * {@link Retries} and the polling loop wait that long if it is {@linkplain #attach attached} to the exception of a
 * failed try.
 *
 * <pre>{@code
 * Response reply = Response.of(503, "").withHeader("Retry-After", "2");
 * java.io.IOException failure = RetryAfter.attach(new java.io.IOException("the server is busy"), reply);
 * }</pre>
 */
public final class RetryAfter {
    private static final Duration MAX_DELAY = Duration.ofDays(1);
    private static final int MAX_CAUSES = 8;

    /**
     * Carries the delay as a suppressed exception, because that can be added to any exception, whatever its class and
     * cause.
     */
    private static final class Delay extends Exception {
        private static final long serialVersionUID = 1L;

        private final Duration time;

        Delay(Duration time) {
            super("the server asked to wait " + time.toMillis() + " ms", null, false, false);
            this.time = time;
        }
    }

    private RetryAfter() {}

    /**
     * Returns the time that a reply asks to wait, from zero to one day; empty if the header is missing or malformed.
     * The header holds seconds or an HTTP date. A date is compared with the reply's {@code Date} header, so that the
     * two machines' clocks need not agree, or else with this machine's clock.
     */
    public static Optional<Duration> of(Response reply) {
        return reply.header("Retry-After")
                .map(String::strip)
                .flatMap(value -> seconds(value).or(() -> timeUntil(value, reply)))
                .map(time -> time.isNegative() ? Duration.ZERO : time.compareTo(MAX_DELAY) > 0 ? MAX_DELAY : time);
    }

    /** Returns the time that was {@linkplain #attach attached} to an exception or to one of its causes. */
    public static Optional<Duration> of(IOException failure) {
        return Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .flatMap(cause -> Stream.of(cause.getSuppressed()))
                .flatMap(suppressed -> suppressed instanceof Delay delay ? Stream.of(delay.time) : Stream.empty())
                .findFirst();
    }

    /**
     * Adds the time that a reply asks to wait, if any, to a new exception for that reply, and returns the exception.
     */
    public static <E extends IOException> E attach(E failure, Response reply) {
        of(reply).ifPresent(time -> failure.addSuppressed(new Delay(time)));
        return failure;
    }

    /** The standard allows only whole seconds, but some rate limiters send a fraction. */
    private static Optional<Duration> seconds(String value) {
        if (!value.matches("\\d{1,100}(\\.\\d{1,100})?")) {
            return Optional.empty();
        }
        BigDecimal seconds = new BigDecimal(value).min(BigDecimal.valueOf(MAX_DELAY.toSeconds()));
        return Optional.of(Duration.ofMillis(
                seconds.movePointRight(3).setScale(0, RoundingMode.CEILING).longValueExact()));
    }

    private static Optional<Duration> timeUntil(String date, Response reply) {
        Instant now = reply.header("Date").flatMap(HttpDate::parse).orElseGet(Instant::now);
        return HttpDate.parse(date).map(then -> Duration.between(now, then));
    }
}
