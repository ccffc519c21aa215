package dev.hexpulse.simulator.server;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;

/**
 * When one round's open turn ends, and what teams are told of that. A turn can open before a team that sleeps for what
 * it was told wakes up: the first turn, and any in lockstep. Its time then counts from that team's waking. It is not
 * thread-safe.
 */
final class TurnTimer {
    /** The real server's countdown runs this far past the turn's end, so a bot that sleeps for it finds the next. */
    private static final Duration REAL_MARGIN = Duration.ofMillis(100);
    /** A bot wakes late by the margin, so that may be only this share of a short turn. */
    private static final int MARGIN_SHARE = 5;

    private final Duration length;
    private final Duration margin;
    private final boolean lockstep;
    private final LongSupplier nanoTime;
    private final Map<Integer, Long> wakesAt = new HashMap<>();
    /** For the teams that could be asleep when the turn opened. */
    private final Map<Integer, Long> startsLateAt = new HashMap<>();

    private long openedAt;

    TurnTimer(Settings settings, LongSupplier nanoTime) {
        length = settings.rules().turnDuration();
        margin = Collections.min(List.of(REAL_MARGIN, length.dividedBy(MARGIN_SHARE)));
        lockstep = settings.lockstep();
        this.nanoTime = nanoTime;
    }

    /** Notes that a team may sleep this long from now, which the next turn to open allows for. */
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
     * Notes that a team has seen the turn, and tells whether that may end it sooner. Only a time-out is brought
     * forward: otherwise other teams sleep until the end that they were told.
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

    /** Returns a team's {@code nextTurnIn}, and allows for its sleeping that long. */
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
