package dev.hexpulse.client.transport;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * Tries a request again until its time is used up. Each try gets only a part of that time, so one that hangs leaves
 * room for more. The part grows by itself if the server is just slow. It is thread-safe.
 */
public final class Retries {
    private static final Duration SHORTEST_TIMEOUT = Duration.ofMillis(200);
    private static final Duration LONGEST_TIMEOUT = Duration.ofSeconds(30);
    /** Keeps a refused connection from becoming a busy loop where no rate limit does. */
    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(10);
    /** However long a server was away, its return is noticed within a small part of a turn. */
    private static final Duration LONGEST_BRIEF_PAUSE = Duration.ofMillis(200);

    /** One try of a request. */
    @FunctionalInterface
    public interface Attempt<T> {
        /** Must give up after the time-out, with a {@link SocketTimeoutException} or a failure caused by one. */
        T run(Duration timeout) throws IOException, InterruptedException;
    }

    private final Ticker ticker;
    private final IntFunction<Duration> pauseAfterTry;
    private final AtomicInteger timeoutsInARow = new AtomicInteger();

    /** Measures and waits by this clock. It pauses only briefly between tries, as suits a request within a turn. */
    public Retries(Ticker ticker) {
        this.ticker = ticker;
        pauseAfterTry = tries -> min(SHORTEST_PAUSE.multipliedBy(tries), LONGEST_BRIEF_PAUSE);
    }

    /** Pauses for a fixed time between tries, but at least 10 ms, as suits waiting for a server to come up. */
    public Retries(Ticker ticker, Duration pause) {
        this.ticker = ticker;
        pauseAfterTry = tries -> max(pause, SHORTEST_PAUSE);
    }

    /**
     * Returns the result of the first try that succeeds. There is always one try, and any number more until the time is
     * up. No pause goes past that moment, and no time-out does by more than the 200 ms that every try gets.
     *
     * <p>After a failure with a {@link RetryAfter} it waits at least that long. If that is longer than the time left,
     * it throws the failure at once.
     *
     * @throws IOException the last failure, once time is up or it is not worth another try
     */
    public <T> T call(Duration time, Attempt<T> attempt, Predicate<? super IOException> worthAnotherTry)
            throws IOException, InterruptedException {
        long calledAt = ticker.nanoTime();
        Duration share = min(max(SHORTEST_TIMEOUT, time.dividedBy(5)), LONGEST_TIMEOUT);
        for (int tries = 1; ; tries++) {
            // Two time-outs can be bad luck. More mean that the server needs longer, and it keeps getting longer until
            // it is quick again.
            int slowness = Math.max(0, Math.min(8, timeoutsInARow.get() - 1));
            long start = ticker.nanoTime();
            Duration longest = min(max(SHORTEST_TIMEOUT, time.minusNanos(start - calledAt)), LONGEST_TIMEOUT);
            try {
                T result = attempt.run(min(share.multipliedBy(1L << slowness), longest));
                if (slowness == 0 || ticker.nanoTime() - start < share.toNanos()) {
                    timeoutsInARow.set(0);
                }
                return result;
            } catch (IOException e) {
                if (e instanceof SocketTimeoutException || e.getCause() instanceof SocketTimeoutException) {
                    timeoutsInARow.incrementAndGet();
                }
                Duration left = time.minusNanos(ticker.nanoTime() - calledAt);
                Duration asked = RetryAfter.of(e).orElse(Duration.ZERO);
                if (left.isNegative() || left.isZero() || !worthAnotherTry.test(e) || asked.compareTo(left) > 0) {
                    throw e;
                }
                ticker.sleep(min(max(pauseAfterTry.apply(tries), asked), left));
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
