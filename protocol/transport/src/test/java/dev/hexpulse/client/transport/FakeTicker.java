package dev.hexpulse.client.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;

/** A fake clock: {@code sleep} advances it at once, and nothing else does. */
public final class FakeTicker implements Ticker {
    private long now;

    @Override
    public long nanoTime() {
        return now;
    }

    @Override
    public void sleep(Duration time) {
        now += Math.max(0, time.toNanos());
        assertThat(elapsed()).as("the test ends").isLessThan(Duration.ofHours(5));
    }

    /** Returns all the time that was slept. */
    public Duration elapsed() {
        return Duration.ofNanos(now);
    }
}
