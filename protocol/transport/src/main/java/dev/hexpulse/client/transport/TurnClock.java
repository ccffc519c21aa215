package dev.hexpulse.client.transport;

import java.time.Duration;

/**
 * Estimates when a server's turn ends. It uses the countdown in the server's replies, so the two machines' clocks need
 * not agree. The server wrote the countdown at an unknown moment during the request, so the estimate is uncertain by
 * one round-trip time. {@link #timeToSend} assumes the earliest possible end, and {@link #timeToNextTurn} the latest.
 * It is not thread-safe.
 */
public final class TurnClock {
    private static final Duration MARGIN = Duration.ofMillis(5);

    private final Ticker ticker;
    private long latestEnd;
    private Duration roundTrip = Duration.ZERO;

    /** Starts as if a turn had just ended. */
    public TurnClock(Ticker ticker) {
        this.ticker = ticker;
        latestEnd = ticker.nanoTime();
    }

    /** Records the countdown of a reply that has just arrived, and the round-trip time of its request. */
    public void observe(Duration nextTurnIn, Duration roundTrip) {
        latestEnd = ticker.nanoTime() + nextTurnIn.toNanos();
        this.roundTrip = roundTrip;
    }

    /** Returns how much longer a request can be sent and still arrive in this turn; negative once it is too late. */
    public Duration timeToSend() {
        return Duration.ofNanos(latestEnd - ticker.nanoTime()).minus(roundTrip).minus(MARGIN);
    }

    /** Returns how long to wait until a request is sure to see the next turn; negative if that turn has begun. */
    public Duration timeToNextTurn() {
        return Duration.ofNanos(latestEnd - ticker.nanoTime()).plus(MARGIN);
    }
}
