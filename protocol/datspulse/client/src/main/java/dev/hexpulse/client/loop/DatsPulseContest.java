package dev.hexpulse.client.loop;

import dev.hexpulse.client.api.ApiException;
import dev.hexpulse.client.api.DatsPulseClient;
import dev.hexpulse.client.transport.polling.Poll;
import dev.hexpulse.client.transport.polling.PolledContest;
import dev.hexpulse.client.transport.polling.RefusalException;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.MoveReply;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Registration;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Adapts {@link DatsPulseClient} to the polling loop. The loop's state is a {@link MoveReply}: an arena, and the errors
 * of the orders if it is the reply to orders.
 */
final class DatsPulseContest implements PolledContest<MoveReply, MoveRequest> {
    private final DatsPulseClient client;
    private @Nullable Registration registration;

    DatsPulseContest(DatsPulseClient client) {
        this.client = client;
    }

    Registration registration() {
        return Objects.requireNonNull(registration, "the team has not joined yet");
    }

    @Override
    public Optional<Duration> join(Duration timeout) throws IOException, InterruptedException {
        registration = ask(timeout, DatsPulseClient::register);
        return Optional.of(registration.lobbyEndsIn());
    }

    @Override
    public Poll<MoveReply> look(Duration timeout) throws IOException, InterruptedException {
        return poll(MoveReply.of(ask(timeout, DatsPulseClient::arena), List.of()));
    }

    @Override
    public Poll<MoveReply> submit(MoveRequest orders, Duration timeout) throws IOException, InterruptedException {
        return poll(ask(timeout, server -> server.move(orders)));
    }

    @Override
    public boolean isSameRound(MoveReply earlier, MoveReply later) {
        return earlier.arena().spot().equals(later.arena().spot());
    }

    /** Registers again, which is safe, because the reply names the current round. */
    @Override
    public boolean hasEnded(Poll<MoveReply> latest, Duration timeout) throws IOException, InterruptedException {
        Registration now = ask(timeout, DatsPulseClient::register);
        return !now.realm().equals(registration().realm()) || now.lobbyEndsIn().toSeconds() > 0;
    }

    private Poll<MoveReply> poll(MoveReply reply) {
        Arena arena = reply.arena();
        return arena.isEmpty()
                ? Poll.lobby(registration().realm())
                : Poll.turn(reply, arena.turn(), arena.nextTurnIn(), client.roundTrip());
    }

    @FunctionalInterface
    private interface Endpoint<T> {
        T call(DatsPulseClient server) throws ApiException, InterruptedException;
    }

    private <T> T ask(Duration timeout, Endpoint<T> endpoint) throws IOException, InterruptedException {
        try {
            return endpoint.call(client.withOneTry(timeout));
        } catch (ApiException e) {
            throw switch (e.kind()) {
                case BAD_TOKEN -> refusal(RefusalException.Kind.FINAL, e);
                case NO_ROUND, NOT_REGISTERED, TOO_LATE -> refusal(RefusalException.Kind.NO_ROUND, e);
                case RATE_LIMITED -> refusal(RefusalException.Kind.RATE_LIMITED, e);
                case TRANSPORT, UNREADABLE, REFUSED -> e;
            };
        }
    }

    private static RefusalException refusal(RefusalException.Kind kind, ApiException cause) {
        RefusalException refusal = new RefusalException(kind, String.valueOf(cause.getMessage()));
        refusal.initCause(cause);
        return refusal;
    }

    /**
     * Returns the {@link ApiException} that caused the loop to fail. If there is none, it throws an unchecked
     * exception.
     */
    static ApiException original(IOException failure) {
        if (failure instanceof ApiException own) {
            return own;
        } else if (failure.getCause() instanceof ApiException cause) {
            return cause;
        }
        throw failure.getCause() instanceof RuntimeException cause ? cause : new UncheckedIOException(failure);
    }
}
