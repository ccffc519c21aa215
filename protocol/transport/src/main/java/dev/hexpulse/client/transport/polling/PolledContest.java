package dev.hexpulse.client.transport.polling;

import dev.hexpulse.client.transport.RetryAfter;
import dev.hexpulse.client.transport.Transport;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;

/**
 * The requests that a {@link PollingLoop} sends to a contest's server. Implement it for your contest. Each method tries
 * once, and gives up after its time-out as a {@link Transport} does. The loop does the retries.
 *
 * <p>Throw a {@link RefusalException} if the server answered with a refusal; its kind tells the loop what to do. The
 * loop treats any other exception, checked or not, as a temporary failure. It obeys a {@link RetryAfter} that is
 * attached to the exception.
 *
 * @param <S> what the team sees on a turn
 * @param <O> its orders for a turn
 */
public interface PolledContest<S, O> {
    /**
     * Fetches the state, as a {@link Poll#turn} or a {@link Poll#lobby}. If the contest has only one request, which
     * both submits orders and returns the state, send it without orders. The loop may call this after it has submitted
     * the orders of the same turn, and the call must not cancel them.
     */
    Poll<S> look(Duration timeout) throws IOException, InterruptedException;

    /**
     * Sends the orders for a turn. The loop may send the same orders again if it got no reply.
     *
     * @return the {@link Poll#turn} in the reply, which shows whether they were in time, or {@link Poll#accepted} if
     *     the reply has no state
     */
    Poll<S> submit(O orders, Duration timeout) throws IOException, InterruptedException;

    /**
     * Registers the team for a round. The loop calls it before each round.
     *
     * @return the time until the round starts, or zero if that is unknown; the default is empty, for a contest that has
     *     no registration
     */
    default Optional<Duration> join(Duration timeout) throws IOException, InterruptedException {
        return Optional.empty();
    }

    /**
     * Tells whether two states can belong to the same round, for example by comparing their maps. The default is true.
     * A lower turn number always means a new round.
     */
    default boolean isSameRound(S earlier, S later) {
        return true;
    }

    /**
     * Tells whether the round is over, for a server that does not say so. The loop calls it when {@link #look} returns
     * a lobby again, or when a turn has lasted 5 s longer than expected. By default a lobby ends the round, and the
     * loop keeps waiting in a long turn.
     */
    default boolean hasEnded(Poll<S> latest, Duration timeout) throws IOException, InterruptedException {
        return latest.state().isEmpty();
    }
}
