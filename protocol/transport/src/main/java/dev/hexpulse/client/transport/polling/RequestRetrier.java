package dev.hexpulse.client.transport.polling;

import dev.hexpulse.client.transport.Retries;
import dev.hexpulse.client.transport.RetryAfter;
import dev.hexpulse.client.transport.Ticker;
import java.io.IOException;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Retries the requests of a {@link PollingLoop}, and decides when to give up on a server that keeps failing. */
final class RequestRetrier {
    /** The limit until the first answer. It is short, because a wrong URL is then more likely than an outage. */
    private static final Duration FIRST_ANSWER_LIMIT = Duration.ofSeconds(10);

    /** The result of a request. The value is null if the team is in no round, or if no try succeeded in time. */
    record Result<T>(@Nullable T value, boolean inNoRound) {}

    private final Ticker ticker;
    private final Retries retries;
    private final Consumer<String> onWaiting;
    private Duration outageLimit = Duration.ZERO;
    private boolean hasServerAnswered;
    private OptionalLong failingSince = OptionalLong.empty();
    /** The earliest time for the next request, if the last one got a Retry-After that was too long to wait for. */
    private OptionalLong retryAt = OptionalLong.empty();

    RequestRetrier(Ticker ticker, Consumer<String> onWaiting) {
        this.ticker = ticker;
        this.onWaiting = onWaiting;
        retries = new Retries(ticker);
    }

    /** Forgets earlier failures, and sets how long an outage may last once the server has answered. */
    void restart(Duration limit) {
        outageLimit = limit;
        failingSince = OptionalLong.empty();
    }

    /**
     * Records that the server has answered. A successful call does not prove that, because a {@link PolledContest} may
     * return a value without a request. So the caller decides.
     */
    void recordAnswer() {
        hasServerAnswered = true;
        failingSince = OptionalLong.empty();
    }

    /** Tries a request at least once, and for up to {@code time}. It throws only if the loop must stop. */
    <T> Result<T> send(Duration time, Retries.Attempt<T> request) throws IOException, InterruptedException {
        awaitRetryAfter();
        try {
            Duration allowed = TurnTiming.clamp(time, Duration.ZERO, timeUntilGivingUp());
            return new Result<>(
                    retries.call(allowed, timeout -> tryOnce(request, timeout), RequestRetrier::isRetryable), false);
        } catch (IOException e) {
            RetryAfter.of(e).ifPresent(delay -> retryAt = OptionalLong.of(ticker.nanoTime() + delay.toNanos()));
            if (isRefusal(e, RefusalException.Kind.NO_ROUND)) {
                onWaiting.accept("for the next round");
                return new Result<>(null, true);
            }
            if (isRefusal(e, RefusalException.Kind.FINAL) || timeUntilGivingUp().isZero()) {
                throw e;
            }
            onWaiting.accept("for the server: " + e.getMessage());
            return new Result<>(null, false);
        }
    }

    private void awaitRetryAfter() throws InterruptedException {
        if (retryAt.isEmpty()) {
            return;
        }
        Duration delay = Duration.ofNanos(retryAt.getAsLong() - ticker.nanoTime());
        retryAt = OptionalLong.empty();
        // A server that is failing gets its last try when the limit for an outage is reached, whatever it asked for.
        Duration pause = failingSince.isPresent() ? TurnTiming.clamp(delay, Duration.ZERO, timeUntilGivingUp()) : delay;
        if (pause.toMillis() > 0) {
            onWaiting.accept("for " + pause.plusMillis(999).toSeconds() + " s, as the server asked with Retry-After");
        }
        ticker.sleep(pause);
    }

    private <T> T tryOnce(Retries.Attempt<T> request, Duration timeout) throws IOException, InterruptedException {
        long start = ticker.nanoTime();
        try {
            return request.run(timeout);
        } catch (RefusalException e) {
            recordAnswer();
            throw e;
        } catch (IOException | RuntimeException e) {
            failingSince = OptionalLong.of(failingSince.orElse(start));
            // Most JSON libraries throw unchecked exceptions, and one malformed reply must not end a round.
            throw e instanceof IOException checked ? checked : new IOException("the request failed with " + e, e);
        }
    }

    private Duration timeUntilGivingUp() {
        Duration limit = hasServerAnswered ? outageLimit : FIRST_ANSWER_LIMIT;
        long now = ticker.nanoTime();
        return TurnTiming.clamp(limit.minusNanos(now - failingSince.orElse(now)), Duration.ZERO, limit);
    }

    private static boolean isRetryable(IOException e) {
        return !isRefusal(e, RefusalException.Kind.FINAL) && !isRefusal(e, RefusalException.Kind.NO_ROUND);
    }

    private static boolean isRefusal(IOException e, RefusalException.Kind kind) {
        return e instanceof RefusalException refusal && refusal.kind() == kind;
    }
}
