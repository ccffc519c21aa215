package dev.hexpulse.client.transport;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Keeps requests to so many in any second <i>as the server sees them</i>. A request can be held up on its way, so each
 * one counts from when its reply came, by which time it has surely arrived. It is thread-safe.
 */
public final class RateLimiter {
    private static final long WINDOW = TimeUnit.MILLISECONDS.toNanos(1_005);
    /** A request that is still unanswered is taken to have arrived this long after it was sent, if it ever does. */
    private static final long TRANSIT = TimeUnit.MILLISECONDS.toNanos(100);

    private final int perSecond;
    private final Ticker ticker;
    private final List<Permit> recent = new ArrayList<>();

    /**
     * Starts with a whole second's requests to spend.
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
                recent.removeIf(permit -> now - permit.arrivedBy >= WINDOW);
                if (perSecond == 0 || recent.size() < perSecond) {
                    Permit permit = new Permit(now);
                    if (perSecond > 0) {
                        recent.add(permit);
                    }
                    return permit;
                }
                wait = recent.stream()
                        .mapToLong(permit -> permit.arrivedBy + WINDOW - now)
                        .min()
                        .orElse(0);
            }
            ticker.sleep(Duration.ofNanos(wait));
        }
    }

    /** The right to send one request, now. */
    public final class Permit {
        private final long sentAt;
        private long arrivedBy;

        private Permit(long sentAt) {
            this.sentAt = sentAt;
            arrivedBy = sentAt + TRANSIT;
        }

        /** Notes that a reply has begun, and returns the time since the permit was given. */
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
