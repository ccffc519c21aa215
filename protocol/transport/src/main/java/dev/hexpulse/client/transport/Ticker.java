package dev.hexpulse.client.transport;

import java.time.Duration;

/** A clock that can be waited on. Tests put in one that never really sleeps. */
public interface Ticker {
    /** Returns the real clock, which never jumps. */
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
