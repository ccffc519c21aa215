package dev.hexpulse.client.transport;

import java.time.Duration;

/**
 * Follows a server's turns by its own countdown, so the two machines' clocks need not agree. The server wrote each
 * countdown somewhere within the round trip, so the turn's end is known only that closely: orders aim at the earliest
 * end, and the next look at the latest. It is not thread-safe.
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

    /** Takes in the countdown of a reply that has just come, and how long its request took. */
    public void observe(Duration nextTurnIn, Duration roundTrip) {
        latestEnd = ticker.nanoTime() + nextTurnIn.toNanos();
        this.roundTrip = roundTrip;
    }

    /** Returns how much longer a request can be sent and still arrive in this turn; negative once it is too late. */
    public Duration timeToSend() {
        return Duration.ofNanos(latestEnd - ticker.nanoTime()).minus(roundTrip).minus(MARGIN);
    }

    /** Returns how long to wait before a request will find the next turn; negative if it will already. */
    public Duration timeToNextTurn() {
        return Duration.ofNanos(latestEnd - ticker.nanoTime()).plus(MARGIN);
    }
}
