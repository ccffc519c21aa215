package dev.hexpulse.client.transport.polling;

import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.client.transport.TurnClock;
import java.time.Duration;

/** Computes from the server's countdown how long the bot may think, how long to try sending, and how long to wait. */
final class TurnTiming {
    static final Duration DEFAULT_TURN_LENGTH = Duration.ofSeconds(2);
    static final Duration MAX_POLL_INTERVAL = Duration.ofMillis(400);

    /** A third of the remaining time is reserved for sending. That is enough for a try that hangs, and for retries. */
    private static final int SENDING_DIVISOR = 3;

    /**
     * A server may end a turn before its countdown reaches zero. Real servers do so by about 0.1 s; we allow for up to
     * this.
     */
    private static final Duration MAX_MARGIN = Duration.ofMillis(150);
    /** In short turns, the margin is at most a third of the countdown. */
    private static final int MARGIN_DIVISOR = 3;

    private static final Duration MIN_THINKING_TIME = Duration.ofMillis(10);
    private static final Duration MAX_TURN_LENGTH = Duration.ofMinutes(2);
    private static final Duration MAX_SLEEP = Duration.ofSeconds(5);
    private static final Duration MIN_POLL_INTERVAL = Duration.ofMillis(5);

    private final TurnClock clock;
    private Duration roundTrip = Duration.ZERO;
    private Duration countdownAtStart = Duration.ZERO;

    TurnTiming(Ticker ticker) {
        clock = new TurnClock(ticker);
    }

    /** Records the countdown of a reply that has just arrived. */
    void observe(Poll.TurnInfo<?> turn) {
        roundTrip = turn.roundTrip();
        clock.observe(turn.countdown(), roundTrip);
    }

    void startTurn(Poll.TurnInfo<?> turn) {
        countdownAtStart = turn.countdown();
    }

    /**
     * Estimates the length of a turn. It is at least the default, because a turn that we first see near its end shows
     * only a short countdown.
     */
    Duration turnLength() {
        return clamp(countdownAtStart, DEFAULT_TURN_LENGTH, MAX_TURN_LENGTH);
    }

    Duration timeToThink() {
        Duration margin = clamp(countdownAtStart.dividedBy(MARGIN_DIVISOR), Duration.ZERO, MAX_MARGIN);
        Duration left = clock.timeToSend().minus(margin);
        return clamp(left.minus(left.dividedBy(SENDING_DIVISOR)), MIN_THINKING_TIME, Duration.ofDays(1));
    }

    /** Returns how long to try sending. It includes the round trip for the reply to orders sent at the last moment. */
    Duration timeToSubmit() {
        return clock.timeToSend().plus(roundTrip);
    }

    Duration pauseInRound() {
        return clamp(clock.timeToNextTurn(), MIN_POLL_INTERVAL, MAX_SLEEP);
    }

    /**
     * Returns the pause between polls in a lobby. It grows with the time waited, but does not extend past the announced
     * end of the lobby.
     */
    static Duration pauseInLobby(Duration announced, Duration waited) {
        Duration pause = clamp(waited.dividedBy(20), MIN_POLL_INTERVAL, MAX_POLL_INTERVAL);
        Duration left = announced.minus(waited);
        return left.isNegative() ? pause : clamp(left, MIN_POLL_INTERVAL, pause);
    }

    static Duration clamp(Duration time, Duration min, Duration max) {
        return time.compareTo(min) < 0 ? min : time.compareTo(max) > 0 ? max : time;
    }
}
