package dev.hexpulse.client.transport.polling;

import dev.hexpulse.client.transport.Response;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The content of a server's reply: a turn, a lobby (the wait before a round starts), or only a confirmation of orders.
 * It is immutable if its state is.
 *
 * @param <S> what the team sees on a turn
 */
public final class Poll<S> {
    /** The state of a turn, with its number and timing. */
    record TurnInfo<S>(S state, long number, Duration countdown, Duration roundTrip) {}

    final @Nullable TurnInfo<S> turn;
    /** The name of the round, if this is its lobby. */
    final @Nullable String lobby;

    private Poll(@Nullable TurnInfo<S> turn, @Nullable String lobby) {
        this.turn = turn;
        this.lobby = lobby;
    }

    /**
     * Returns a turn of a running round.
     *
     * @param number the turn's number, which must increase within a round
     * @param countdown the time to the turn's end as the server gave it; it is clamped to between zero and one day
     * @param roundTrip how long the request took, from {@link Response#roundTrip()}
     */
    public static <S> Poll<S> turn(S state, long number, Duration countdown, Duration roundTrip) {
        return new Poll<>(
                new TurnInfo<>(
                        state, number, TurnTiming.clamp(countdown, Duration.ZERO, Duration.ofDays(1)), roundTrip),
                null);
    }

    /**
     * Returns a reply which says that the team has joined a round that has not started yet. The round's name is used
     * only in messages to the {@link PollListener}.
     */
    public static <S> Poll<S> lobby(String round) {
        return new Poll<>(null, round);
    }

    /** Returns a reply that confirms orders but has no state. The loop assumes that the orders arrived in time. */
    public static <S> Poll<S> accepted() {
        return new Poll<>(null, null);
    }

    /** Returns the state, if this is a turn. */
    public Optional<S> state() {
        return Optional.ofNullable(turn).map(TurnInfo::state);
    }
}
