package dev.hexpulse.simulator.server;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * Decides when a round's lobby ends, and which countdown the teams get. The countdown starts at the first registration,
 * so a bot that starts slowly never misses the round. It is not thread-safe.
 */
final class LobbyTimer {
    /**
     * The longest countdown that is announced if the lobby can end early. The last team may register at any moment, and
     * the first turn must then wait for the teams that sleep for the announced time.
     */
    private static final Duration LONGEST_GUESS = Duration.ofSeconds(3);

    private final LocalServerSettings settings;
    private final LongSupplier nanoTime;
    private int seated;
    private long endsAt;

    LobbyTimer(LocalServerSettings settings, LongSupplier nanoTime) {
        this.settings = settings;
        this.nanoTime = nanoTime;
        endsAt = nanoTime.getAsLong() + (endsEarly() ? 0 : settings.lobby().toNanos());
    }

    void seatTeam() {
        seated++;
        if (endsEarly()) {
            endsAt = nanoTime.getAsLong();
        } else if (seated == 1) {
            endsAt = nanoTime.getAsLong() + settings.lobby().toNanos();
        }
    }

    boolean isFull() {
        return seated == settings.seats();
    }

    /** Tells whether a registration can end it at any moment. */
    boolean canEndEarly() {
        return settings.fixedLobby() == null;
    }

    boolean hasEnded() {
        return isCounting() && nanoTime.getAsLong() - endsAt >= 0;
    }

    /**
     * Returns the longest time that the lobby can still last; negative after its end. It is valid only if
     * {@link #isCounting}.
     */
    Duration timeLeft() {
        return Duration.ofNanos(endsAt - nanoTime.getAsLong());
    }

    /** Returns the time to tell a team, which is zero only if the lobby has ended. */
    Duration announcement() {
        Duration left = isCounting() ? Collections.max(List.of(timeLeft(), Duration.ZERO)) : settings.lobby();
        return canEndEarly() ? Collections.min(List.of(left, LONGEST_GUESS)) : left;
    }

    boolean isCounting() {
        return seated > 0 || isFull();
    }

    private boolean endsEarly() {
        return canEndEarly() && isFull();
    }
}
