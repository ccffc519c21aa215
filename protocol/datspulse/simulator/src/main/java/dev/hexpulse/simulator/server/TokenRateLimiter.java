package dev.hexpulse.simulator.server;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * Limits each token's requests per second, with a sliding window log. Refused requests do not count. It is thread-safe.
 */
final class TokenRateLimiter {
    /** A little under a second, so that requests which were sent evenly are not refused for arriving unevenly. */
    private static final long WINDOW = TimeUnit.MILLISECONDS.toNanos(950);

    private final int perSecond;
    private final LongSupplier nanoTime;
    private final Map<String, Deque<Long>> recent = new HashMap<>();
    private long lastSweep;

    TokenRateLimiter(int perSecond, LongSupplier nanoTime) {
        this.perSecond = perSecond;
        this.nanoTime = nanoTime;
        lastSweep = nanoTime.getAsLong();
    }

    synchronized boolean admit(String key) {
        if (perSecond == 0) {
            return true;
        }
        long now = nanoTime.getAsLong();
        if (now - lastSweep > WINDOW) {
            recent.values().removeIf(times -> now - times.getLast() >= WINDOW);
            lastSweep = now;
        }
        Deque<Long> times = recent.computeIfAbsent(key, unused -> new ArrayDeque<>());
        if (times.size() == perSecond) {
            if (now - times.getFirst() < WINDOW) {
                return false;
            }
            times.removeFirst();
        }
        times.addLast(now);
        return true;
    }
}
