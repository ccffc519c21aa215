package dev.hexpulse.client.transport;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * Retries a request until it succeeds or a time limit is reached. The time-out of each try is a fifth of that limit,
 * but from 200 ms to 30 s, so a try that hangs leaves time for more tries. From the second time-out in a row, each one
 * doubles the time-out, in case the server is only slow. It is thread-safe.
 */
public final class Retries {
    private static final Duration MIN_TIMEOUT = Duration.ofMillis(200);
    private static final Duration MAX_TIMEOUT = Duration.ofSeconds(30);
    /** Prevents a busy loop when connections are refused and there is no rate limit. */
    private static final Duration MIN_PAUSE = Duration.ofMillis(10);
    /** Short, so that we notice within a small part of a turn when a server is back, however long it was down. */
    private static final Duration MAX_BACKOFF = Duration.ofMillis(200);

    /** One try of a request. */
    @FunctionalInterface
    public interface Attempt<T> {
        /**
         * Sends the request once. After {@code timeout} it must throw a {@link SocketTimeoutException}, or an exception
         * that has one as its cause.
         */
        T run(Duration timeout) throws IOException, InterruptedException;
    }

    private final Ticker ticker;
    private final IntFunction<Duration> pauseAfterTry;
    private final AtomicInteger timeoutsInARow = new AtomicInteger();

    /**
     * Makes retries with short pauses, for requests within a turn. The pause grows by 10 ms with each try (linear
     * backoff), up to 200 ms.
     */
    public Retries(Ticker ticker) {
        this.ticker = ticker;
        pauseAfterTry = tries -> min(MIN_PAUSE.multipliedBy(tries), MAX_BACKOFF);
    }

    /** Makes retries with a fixed pause of at least 10 ms, for example to wait until a server has started. */
    public Retries(Ticker ticker, Duration pause) {
        this.ticker = ticker;
        pauseAfterTry = tries -> max(pause, MIN_PAUSE);
    }

    /**
     * Returns the result of the first try that succeeds. It tries at least once, and then again until {@code time} has
     * passed. No pause extends beyond that limit. A try can exceed it by at most 200 ms, which is the minimum time-out.
     *
     * <p>After a failure with a {@link RetryAfter} it waits at least that long. If that is longer than the time left,
     * it throws the failure at once.
     *
     * @throws IOException the last failure, when the time is up or {@code worthAnotherTry} returns false
     */
    public <T> T call(Duration time, Attempt<T> attempt, Predicate<? super IOException> worthAnotherTry)
            throws IOException, InterruptedException {
        long calledAt = ticker.nanoTime();
        Duration baseTimeout = min(max(MIN_TIMEOUT, time.dividedBy(5)), MAX_TIMEOUT);
        for (int tries = 1; ; tries++) {
            // One or two time-outs can be bad luck. More mean that the server is slow, so the time-out keeps doubling
            // until the server answers quickly again.
            int doublings = Math.max(0, Math.min(8, timeoutsInARow.get() - 1));
            long start = ticker.nanoTime();
            Duration maxTimeout = min(max(MIN_TIMEOUT, time.minusNanos(start - calledAt)), MAX_TIMEOUT);
            try {
                T result = attempt.run(min(baseTimeout.multipliedBy(1L << doublings), maxTimeout));
                if (doublings == 0 || ticker.nanoTime() - start < baseTimeout.toNanos()) {
                    timeoutsInARow.set(0);
                }
                return result;
            } catch (IOException e) {
                if (e instanceof SocketTimeoutException || e.getCause() instanceof SocketTimeoutException) {
                    timeoutsInARow.incrementAndGet();
                }
                Duration left = time.minusNanos(ticker.nanoTime() - calledAt);
                Duration retryAfter = RetryAfter.of(e).orElse(Duration.ZERO);
                if (left.isNegative() || left.isZero() || !worthAnotherTry.test(e) || retryAfter.compareTo(left) > 0) {
                    throw e;
                }
                ticker.sleep(min(max(pauseAfterTry.apply(tries), retryAfter), left));
            }
        }
    }

    private static Duration min(Duration a, Duration b) {
        return a.compareTo(b) <= 0 ? a : b;
    }

    private static Duration max(Duration a, Duration b) {
        return a.compareTo(b) >= 0 ? a : b;
    }
}
