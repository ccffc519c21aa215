package dev.hexpulse.client.transport.polling;

import dev.hexpulse.client.transport.RetryAfter;
import dev.hexpulse.client.transport.Transport;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;

/**
 * A contest's server, as a {@link PollingLoop} needs to know it. Each method makes one try, and gives up after its
 * time-out as a {@link Transport} does; the loop tries again. A {@link RefusalException} says that the server answered
 * and what follows from that. Any other exception, checked or not, is taken for a fault that will pass. The loop obeys
 * a {@link RetryAfter} that is attached to the exception.
 *
 * @param <S> what the team sees on a turn
 * @param <O> its orders for a turn
 */
public interface PolledContest<S, O> {
    /**
     * Fetches the state, as a {@link Poll#turn} or a {@link Poll#lobby}. Where one request both submits and returns the
     * state, submit no orders. A look may come in a turn that has its orders already, and must not undo them.
     */
    Poll<S> look(Duration timeout) throws IOException, InterruptedException;

    /**
     * Files orders. The same ones may be filed again if no reply came.
     *
     * @return the {@link Poll#turn} in the reply, which shows whether they were in time, or {@link Poll#accepted} if
     *     the reply has no state
     */
    Poll<S> submit(O orders, Duration timeout) throws IOException, InterruptedException;

    /**
     * Registers for a round, before each one.
     *
     * @return how long the lobby will last, or zero if that is unknown; by default nothing, for a contest that has no
     *     registration
     */
    default Optional<Duration> join(Duration timeout) throws IOException, InterruptedException {
        return Optional.empty();
    }

    /** Tells whether two states can be of one round, as by their map. A lower turn number always means a new round. */
    default boolean isSameRound(S earlier, S later) {
        return true;
    }

    /**
     * Is asked when a round may be over without the server saying so: the latest look showed a lobby again, or a turn
     * that has outlasted its time by 5 s. By default a lobby ends the round, and a long turn is waited out.
     */
    default boolean hasEnded(Poll<S> latest, Duration timeout) throws IOException, InterruptedException {
        return latest.state().isEmpty();
    }
}
