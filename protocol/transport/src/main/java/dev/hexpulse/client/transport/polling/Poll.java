package dev.hexpulse.client.transport.polling;

import dev.hexpulse.client.transport.Response;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a server's reply shows: a turn, a lobby, or only that orders were taken. It is immutable if its state is.
 *
 * @param <S> what the team sees on a turn
 */
public final class Poll<S> {
    /** A turn, with what the loop needs to know of it. */
    record Shown<S>(S state, long number, Duration countdown, Duration roundTrip) {}

    final @Nullable Shown<S> turn;
    /** The name of the round, if this is its lobby. */
    final @Nullable String lobby;

    private Poll(@Nullable Shown<S> turn, @Nullable String lobby) {
        this.turn = turn;
        this.lobby = lobby;
    }

    /**
     * Returns a turn of a running round.
     *
     * @param number grows from turn to turn within a round
     * @param countdown the time to the turn's end as the server gave it; kept within zero and a day
     * @param roundTrip how long the request took, as {@link Response#roundTrip()} tells
     */
    public static <S> Poll<S> turn(S state, long number, Duration countdown, Duration roundTrip) {
        return new Poll<>(
                new Shown<>(state, number, Pace.clamp(countdown, Duration.ZERO, Duration.ofDays(1)), roundTrip), null);
    }

    /** Returns the lobby of a round that the team is in. The round's name is only for the listener. */
    public static <S> Poll<S> lobby(String round) {
        return new Poll<>(null, round);
    }

    /** Returns a reply to orders that has no state. They count as in time, since nothing shows otherwise. */
    public static <S> Poll<S> accepted() {
        return new Poll<>(null, null);
    }

    /** Returns the state, if this is a turn. */
    public Optional<S> state() {
        return Optional.ofNullable(turn).map(Shown::state);
    }
}
