package dev.hexpulse.client.transport;

import java.time.Duration;

/** A clock with a sleep method. Tests can use a fake one that advances its time instead of sleeping. */
public interface Ticker {
    /** Returns the system's monotonic clock, which changes of the date and time do not affect. */
    static Ticker system() {
        return new Ticker() {
            @Override
            public long nanoTime() {
                return System.nanoTime();
            }

            @Override
            public void sleep(Duration time) throws InterruptedException {
                Thread.sleep(Math.max(0, time.plusNanos(999_999).toMillis()));
            }
        };
    }

    /** Like {@link System#nanoTime()}: only differences mean anything. */
    long nanoTime();

    /** Waits at least this long; not at all if it is zero or negative. */
    void sleep(Duration time) throws InterruptedException;
}
