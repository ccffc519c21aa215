package dev.hexpulse.client.transport.polling;

import dev.hexpulse.client.transport.Retries;
import dev.hexpulse.client.transport.RetryAfter;
import dev.hexpulse.client.transport.Ticker;
import java.io.IOException;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tries requests again, and decides when a server that keeps failing is given up. */
final class Patience {
    /** A server that has never answered is more likely a wrong URL than an outage. */
    private static final Duration AT_FIRST = Duration.ofSeconds(10);

    /** How a request ended: with a value, with word that the team is in no round, or with neither in its time. */
    record Result<T>(@Nullable T value, boolean inNoRound) {}

    private final Ticker ticker;
    private final Retries retries;
    private final Consumer<String> waiting;
    private Duration onceReached = Duration.ZERO;
    private boolean reached;
    private OptionalLong failingSince = OptionalLong.empty();
    /** When the next request may go, if the last one ended with a Retry-After that it had no time to wait for. */
    private OptionalLong retryAt = OptionalLong.empty();

    Patience(Ticker ticker, Consumer<String> waiting) {
        this.ticker = ticker;
        this.waiting = waiting;
        retries = new Retries(ticker);
    }

    /** Starts afresh, and bears outages of this length once the server has answered. */
    void restart(Duration longestOutage) {
        onceReached = longestOutage;
        failingSince = OptionalLong.empty();
    }

    /** The caller says this of a value, since a contest may give one without asking its server. */
    void serverAnswered() {
        reached = true;
        failingSince = OptionalLong.empty();
    }

    /** Tries at least once, and throws only a failure that ends play. */
    <T> Result<T> ask(Duration time, Retries.Attempt<T> request) throws IOException, InterruptedException {
        awaitRetryAfter();
        try {
            Duration allowed = Pace.clamp(time, Duration.ZERO, left());
            return new Result<>(retries.call(allowed, timeout -> tryOnce(request, timeout), Patience::mayPass), false);
        } catch (IOException e) {
            RetryAfter.of(e).ifPresent(delay -> retryAt = OptionalLong.of(ticker.nanoTime() + delay.toNanos()));
            if (is(e, RefusalException.Kind.NO_ROUND)) {
                waiting.accept("for the next round");
                return new Result<>(null, true);
            }
            if (is(e, RefusalException.Kind.FINAL) || left().isZero()) {
                throw e;
            }
            waiting.accept("for the server: " + e.getMessage());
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
        Duration pause = failingSince.isPresent() ? Pace.clamp(delay, Duration.ZERO, left()) : delay;
        if (pause.toMillis() > 0) {
            waiting.accept("for " + pause.plusMillis(999).toSeconds() + " s, as the server asked with Retry-After");
        }
        ticker.sleep(pause);
    }

    private <T> T tryOnce(Retries.Attempt<T> request, Duration timeout) throws IOException, InterruptedException {
        long start = ticker.nanoTime();
        try {
            return request.run(timeout);
        } catch (RefusalException e) {
            serverAnswered();
            throw e;
        } catch (IOException | RuntimeException e) {
            failingSince = OptionalLong.of(failingSince.orElse(start));
            // Most JSON libraries throw unchecked exceptions, and one garbled reply must not end a round.
            throw e instanceof IOException checked ? checked : new IOException("the request failed with " + e, e);
        }
    }

    private Duration left() {
        Duration all = reached ? onceReached : AT_FIRST;
        long now = ticker.nanoTime();
        return Pace.clamp(all.minusNanos(now - failingSince.orElse(now)), Duration.ZERO, all);
    }

    private static boolean mayPass(IOException e) {
        return !is(e, RefusalException.Kind.FINAL) && !is(e, RefusalException.Kind.NO_ROUND);
    }

    private static boolean is(IOException e, RefusalException.Kind kind) {
        return e instanceof RefusalException refusal && refusal.kind() == kind;
    }
}
