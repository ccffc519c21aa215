package dev.hexpulse.simulator.server;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;

/**
 * Decides when the current turn ends, and which countdown the teams get. The first turn, and any turn in lockstep, can
 * start while a team is still sleeping for the countdown that it got earlier. The time of the turn then counts from the
 * moment when that team wakes. It is not thread-safe.
 */
final class TurnTimer {
    /**
     * The real server's countdown ends this long after the turn does, so a bot that sleeps for it sees the next turn.
     */
    private static final Duration REAL_MARGIN = Duration.ofMillis(100);
    /** A bot loses the margin from its thinking time, so the margin is at most the turn's length divided by this. */
    private static final int MARGIN_SHARE = 5;

    private final Duration length;
    private final Duration margin;
    private final boolean lockstep;
    private final LongSupplier nanoTime;
    private final Map<Integer, Long> wakesAt = new HashMap<>();
    /** When the turn starts for each team that may have been asleep when it opened. */
    private final Map<Integer, Long> startsLateAt = new HashMap<>();

    private long openedAt;

    TurnTimer(LocalServerSettings settings, LongSupplier nanoTime) {
        length = settings.rules().turnDuration();
        margin = Collections.min(List.of(REAL_MARGIN, length.dividedBy(MARGIN_SHARE)));
        lockstep = settings.lockstep();
        this.nanoTime = nanoTime;
    }

    /** Records that a team may sleep this long from now. The next turn is extended until the team wakes. */
    void allowSleep(int team, Duration time) {
        wakesAt.merge(team, nanoTime.getAsLong() + time.toNanos(), TurnTimer::later);
    }

    void openTurn() {
        openedAt = nanoTime.getAsLong();
        wakesAt.values().removeIf(time -> time - openedAt <= 0);
        startsLateAt.clear();
        startsLateAt.putAll(wakesAt);
        wakesAt.clear();
    }

    /**
     * Records that a team has seen the turn, and tells whether the turn may now end sooner. That happens only in
     * lockstep: otherwise other teams are sleeping until the end that was announced to them.
     */
    boolean noteAwake(int team) {
        long now = nanoTime.getAsLong();
        if (!lockstep || startsLateAt.getOrDefault(team, now) - now <= 0) {
            return false;
        }
        startsLateAt.put(team, now);
        return true;
    }

    /** Returns the time until the turn ends, or in lockstep times out; negative once that is overdue. */
    Duration timeLeft() {
        return leftFrom(startsLateAt.values().stream().reduce(openedAt, TurnTimer::later));
    }

    /** Returns a team's {@code nextTurnIn}. In lockstep, it also records that the team may sleep that long. */
    Duration announceTo(int team) {
        Duration left = lockstep ? leftFrom(startsLateAt.getOrDefault(team, openedAt)) : timeLeft();
        Duration countdown = left.isNegative() ? margin : left.plus(margin);
        if (lockstep) {
            allowSleep(team, countdown);
        }
        return countdown;
    }

    private Duration leftFrom(long start) {
        return length.minusNanos(nanoTime.getAsLong() - start);
    }

    private static long later(long a, long b) {
        return a - b > 0 ? a : b;
    }
}
