package dev.hexpulse.client.loop;

import dev.hexpulse.client.Player;
import dev.hexpulse.client.api.ApiException;
import dev.hexpulse.client.api.DatsPulseClient;
import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.client.transport.polling.PollListener;
import dev.hexpulse.client.transport.polling.PolledBot;
import dev.hexpulse.client.transport.polling.PollingLoop;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.MoveReply;
import dev.hexpulse.protocol.MoveRequest;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Plays a bot on a server. It registers, waits for the lobby to end, plays each turn once, detects the end of the
 * round, and registers for the next round. It uses a {@link PollingLoop}, so it follows the server's countdown and
 * never asks for the schedule. It is not thread-safe.
 */
public final class TurnLoop {
    private final PollingLoop<MoveReply, MoveRequest> loop;

    /** Creates a loop. The ticker is the clock for waiting: pass {@link Ticker#system()}, except in tests. */
    public TurnLoop(DatsPulseClient client, Player player, PlayListener listener, Ticker ticker) {
        DatsPulseContest contest = new DatsPulseContest(client);
        loop = new PollingLoop<>(
                contest, first -> new PolledPlayer(player), new ListenerAdapter(contest, player, listener), ticker);
    }

    /**
     * Plays this number of rounds. A round counts if the team saw at least one turn of it.
     *
     * @throws ApiException at once for a bad token; after 10 s if the server has never given a valid reply; otherwise
     *     after two minutes without a valid reply
     */
    public void play(int rounds) throws ApiException, InterruptedException {
        try {
            loop.play(rounds);
        } catch (IOException e) {
            throw DatsPulseContest.original(e);
        }
    }

    /**
     * Like {@link #play}, but never stops. Once the server has answered, the loop waits through an outage of any
     * length.
     */
    public void playForever() throws ApiException, InterruptedException {
        try {
            loop.playForever();
        } catch (IOException e) {
            throw DatsPulseContest.original(e);
        }
    }

    private record PolledPlayer(Player player) implements PolledBot<MoveReply, MoveRequest> {
        @Override
        public MoveRequest play(MoveReply state, Duration time) throws InterruptedException {
            return withCancellations(player.play(state.arena(), time).moves(), state.arena());
        }

        @Override
        public Optional<MoveRequest> fallback(MoveReply state) {
            return Optional.of(withCancellations(List.of(), state.arena()));
        }

        /**
         * Adds an empty path for each ant that has an old order and no new one. The server applies orders that arrived
         * after the end of their turn to the current turn, so we must cancel them.
         */
        private static MoveRequest withCancellations(List<Move> moves, Arena arena) {
            Set<String> ordered = moves.stream().map(Move::antId).collect(Collectors.toSet());
            Stream<Move> cancellations = arena.ants().stream()
                    .filter(ant -> ant.isAlive() && !ant.move().isEmpty() && !ordered.contains(ant.id()))
                    .map(ant -> Move.of(ant.id(), List.of()));
            return MoveRequest.of(Stream.concat(moves.stream(), cancellations).toList());
        }
    }

    private record ListenerAdapter(DatsPulseContest contest, Player player, PlayListener listener)
            implements PollListener<MoveReply, MoveRequest> {
        @Override
        public void joined() {
            listener.registered(contest.registration());
        }

        @Override
        public void waiting(String reason) {
            listener.waiting(reason);
        }

        @Override
        public void turnSeen(MoveReply state) {
            listener.turnSeen(state.arena());
        }

        @Override
        public void ordersSent(MoveReply state, MoveRequest orders, Optional<MoveReply> reply) {
            listener.ordersSent(
                    state.arena(), orders, reply.map(MoveReply::errors).orElse(List.of()));
        }

        @Override
        public void ordersLost(MoveReply state, MoveRequest orders) {
            listener.ordersLost(state.arena(), orders);
        }

        @Override
        public void roundEnded(MoveReply last) {
            listener.roundEnded(last.arena());
            player.startRound();
        }
    }
}
