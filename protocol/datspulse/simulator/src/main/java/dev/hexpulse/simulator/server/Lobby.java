package dev.hexpulse.simulator.server;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * When one round's lobby ends, and what teams are told of that. Its clock starts at the first registration, so a bot
 * that is slow to start never misses the round. It is not thread-safe.
 */
final class Lobby {
    /**
     * Nobody knows when the last seat will be taken. The first turn waits for whoever sleeps as long as announced, so
     * no more than this is announced at a time.
     */
    private static final Duration LONGEST_GUESS = Duration.ofSeconds(3);

    private final Settings settings;
    private final LongSupplier nanoTime;
    private int seated;
    private long endsAt;

    Lobby(Settings settings, LongSupplier nanoTime) {
        this.settings = settings;
        this.nanoTime = nanoTime;
        endsAt = nanoTime.getAsLong() + (isCutShort() ? 0 : settings.lobby().toNanos());
    }

    void seatTeam() {
        seated++;
        if (isCutShort()) {
            endsAt = nanoTime.getAsLong();
        } else if (seated == 1) {
            endsAt = nanoTime.getAsLong() + settings.lobby().toNanos();
        }
    }

    boolean isFull() {
        return seated == settings.seats();
    }

    /** Tells whether a registration can end it at any moment. */
    boolean isOpenEnded() {
        return settings.fixedLobby() == null;
    }

    boolean hasEnded() {
        return isCounting() && nanoTime.getAsLong() - endsAt >= 0;
    }

    /** Returns the most time that it can still last, negative once it has ended; only meaningful while counting. */
    Duration timeLeft() {
        return Duration.ofNanos(endsAt - nanoTime.getAsLong());
    }

    /** Returns the time to tell a team, which is zero only if the lobby has ended. */
    Duration announcement() {
        Duration left = isCounting() ? Collections.max(List.of(timeLeft(), Duration.ZERO)) : settings.lobby();
        return isOpenEnded() ? Collections.min(List.of(left, LONGEST_GUESS)) : left;
    }

    boolean isCounting() {
        return seated > 0 || isFull();
    }

    private boolean isCutShort() {
        return isOpenEnded() && isFull();
    }
}
