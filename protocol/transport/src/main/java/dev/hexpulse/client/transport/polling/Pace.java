package dev.hexpulse.client.transport.polling;

import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.client.transport.TurnClock;
import java.time.Duration;

/** Shares a turn out between thinking, sending and waiting, by the server's countdown. */
final class Pace {
    static final Duration USUAL_TURN = Duration.ofSeconds(2);
    static final Duration SLOWEST_POLL = Duration.ofMillis(400);

    /** What is left of a turn for sending, as a share: room for a try that hangs, and for more after it. */
    private static final int SENDING_SHARE = 3;

    /** A server's countdown may run on after the turn has ended: real ones by about 0.1 s, and at most this. */
    private static final Duration LONGEST_MARGIN = Duration.ofMillis(150);
    /** Short turns have a shorter margin, which is taken to be at most this share of the countdown. */
    private static final int MARGIN_SHARE = 3;

    private static final Duration LEAST_THINKING = Duration.ofMillis(10);
    private static final Duration LONGEST_TURN = Duration.ofMinutes(2);
    private static final Duration LONGEST_SLEEP = Duration.ofSeconds(5);
    private static final Duration QUICKEST_POLL = Duration.ofMillis(5);

    private final TurnClock clock;
    private Duration roundTrip = Duration.ZERO;
    private Duration countdownAtStart = Duration.ZERO;

    Pace(Ticker ticker) {
        clock = new TurnClock(ticker);
    }

    /** Takes in a reply that has just come. */
    void observe(Poll.Shown<?> turn) {
        roundTrip = turn.roundTrip();
        clock.observe(turn.countdown(), roundTrip);
    }

    void startTurn(Poll.Shown<?> turn) {
        countdownAtStart = turn.countdown();
    }

    /** Never short, since a turn that was seen late shows only the end of its countdown. */
    Duration turnLength() {
        return clamp(countdownAtStart, USUAL_TURN, LONGEST_TURN);
    }

    Duration timeToThink() {
        Duration margin = clamp(countdownAtStart.dividedBy(MARGIN_SHARE), Duration.ZERO, LONGEST_MARGIN);
        Duration left = clock.timeToSend().minus(margin);
        return clamp(left.minus(left.dividedBy(SENDING_SHARE)), LEAST_THINKING, Duration.ofDays(1));
    }

    /** Orders that leave at the last moment are confirmed a round trip later. */
    Duration timeToSubmit() {
        return clock.timeToSend().plus(roundTrip);
    }

    Duration pauseInRound() {
        return clamp(clock.timeToNextTurn(), QUICKEST_POLL, LONGEST_SLEEP);
    }

    /** A short lobby is watched closely and a long one at leisure, but its announced end is never slept through. */
    static Duration pauseInLobby(Duration announced, Duration waited) {
        Duration pause = clamp(waited.dividedBy(20), QUICKEST_POLL, SLOWEST_POLL);
        Duration left = announced.minus(waited);
        return left.isNegative() ? pause : clamp(left, QUICKEST_POLL, pause);
    }

    static Duration clamp(Duration time, Duration least, Duration most) {
        return time.compareTo(least) < 0 ? least : time.compareTo(most) > 0 ? most : time;
    }
}
