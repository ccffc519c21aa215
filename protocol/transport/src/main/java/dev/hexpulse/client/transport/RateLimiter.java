package dev.hexpulse.client.transport;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Limits the number of requests in any one second, <i>measured at the server</i>, with a sliding window log. A request
 * can be delayed on its way. So it counts from the time of its reply, when it has certainly arrived. It is thread-safe.
 */
public final class RateLimiter {
    private static final long WINDOW_NANOS = TimeUnit.MILLISECONDS.toNanos(1_005);
    /** A request without a reply is assumed to reach the server this long after it was sent. */
    private static final long ASSUMED_TRANSIT_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final int perSecond;
    private final Ticker ticker;
    private final List<Permit> recent = new ArrayList<>();

    /**
     * Makes a limiter that allows the first {@code perSecond} requests without waiting.
     *
     * @param perSecond 0 for no limit
     */
    public RateLimiter(int perSecond, Ticker ticker) {
        if (perSecond < 0) {
            throw new IllegalArgumentException("a rate limit cannot be negative, but is " + perSecond);
        }
        this.perSecond = perSecond;
        this.ticker = ticker;
    }

    /** Waits until one more request may be sent. */
    public Permit acquire() throws InterruptedException {
        while (true) {
            long wait;
            synchronized (this) {
                long now = ticker.nanoTime();
                recent.removeIf(permit -> now - permit.arrivedBy >= WINDOW_NANOS);
                if (perSecond == 0 || recent.size() < perSecond) {
                    Permit permit = new Permit(now);
                    if (perSecond > 0) {
                        recent.add(permit);
                    }
                    return permit;
                }
                wait = recent.stream()
                        .mapToLong(permit -> permit.arrivedBy + WINDOW_NANOS - now)
                        .min()
                        .orElse(0);
            }
            ticker.sleep(Duration.ofNanos(wait));
        }
    }

    /** Permission to send one request now. */
    public final class Permit {
        private final long sentAt;
        private long arrivedBy;

        private Permit(long sentAt) {
            this.sentAt = sentAt;
            arrivedBy = sentAt + ASSUMED_TRANSIT_NANOS;
        }

        /** Call this when the reply starts to arrive. Returns the time since the permit was given. */
        public Duration answered() {
            synchronized (RateLimiter.this) {
                arrivedBy = ticker.nanoTime();
                if (perSecond > 0 && !recent.contains(this)) {
                    recent.add(this);
                }
                return Duration.ofNanos(arrivedBy - sentAt);
            }
        }
    }
}
