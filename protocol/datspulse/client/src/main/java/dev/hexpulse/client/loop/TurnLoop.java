package dev.hexpulse.client.loop;

import dev.hexpulse.client.Player;
import dev.hexpulse.client.api.ApiException;
import dev.hexpulse.client.api.DatsPulseClient;
import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.client.transport.TurnClock;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.MoveReply;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Registration;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Registers, waits through the lobby, plays each turn once, notices the end of the round, and registers for the next.
 * It keeps time by the server's countdown and never asks for the schedule. It is not thread-safe.
 */
public final class TurnLoop {
    /** What is left of a turn for sending, as a share: room for a try that hangs, and for more after it. */
    private static final int SENDING_SHARE = 3;

    /** The server's countdown runs on after the turn has ended: the real one's by about 0.1 s, and at most this. */
    private static final Duration LONGEST_MARGIN = Duration.ofMillis(150);
    /** Short turns have a shorter margin, which is taken to be at most this share of the countdown. */
    private static final int MARGIN_SHARE = 3;

    private static final Duration LEAST_THINKING = Duration.ofMillis(10);
    private static final Duration USUAL_TURN = Duration.ofSeconds(2);
    private static final Duration LONGEST_SLEEP = Duration.ofSeconds(5);
    private static final Duration QUICKEST_POLL = Duration.ofMillis(5);
    private static final Duration LOBBY_POLL = Duration.ofMillis(400);
    /** A turn that outlasts its countdown by this much may be the last of a round that is over. */
    private static final Duration SUSPICIOUSLY_LONG = Duration.ofSeconds(5);

    private static final Duration PATIENCE_AT_FIRST = Duration.ofSeconds(10);
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final DatsPulseClient client;
    private final Player player;
    private final PlayListener listener;
    private final Ticker ticker;
    private final TurnClock clock;
    private Duration turnLength = USUAL_TURN;
    private Duration patience = PATIENCE_AT_FIRST;
    private Duration patienceOnceReached = PATIENCE;
    private long lastAnswerAt;

    /** Takes the clock to wait by, which outside tests is {@link Ticker#system()}. */
    public TurnLoop(DatsPulseClient client, Player player, PlayListener listener, Ticker ticker) {
        this.client = client;
        this.player = player;
        this.listener = listener;
        this.ticker = ticker;
        clock = new TurnClock(ticker);
    }

    /**
     * Plays so many rounds. A round counts if at least one turn of it was seen.
     *
     * @throws ApiException at once for a bad token; after 10 s if the server has never given a proper answer; and after
     *     two minutes without one later on
     */
    public void play(int rounds) throws ApiException, InterruptedException {
        lastAnswerAt = ticker.nanoTime();
        for (int played = 0; played < rounds; ) {
            Arena last = playRound(register());
            if (last != null) {
                played++;
                listener.roundEnded(last);
                player.startRound();
            }
        }
    }

    /** Like {@link #play}, without end. Once the server has answered, it is waited for however long it is away. */
    public void playForever() throws ApiException, InterruptedException {
        patienceOnceReached = Duration.ofNanos(Long.MAX_VALUE);
        play(Integer.MAX_VALUE);
    }

    private Registration register() throws ApiException, InterruptedException {
        while (true) {
            try {
                Registration registration =
                        client.withTimeLimit(USUAL_TURN.multipliedBy(2)).register();
                answered();
                listener.registered(registration);
                return registration;
            } catch (ApiException e) {
                bear(e);
                ticker.sleep(LOBBY_POLL);
            }
        }
    }

    /** Returns the last turn that was seen, if any. */
    private @Nullable Arena playRound(Registration registration) throws ApiException, InterruptedException {
        Arena last = null;
        long newsAt = ticker.nanoTime();
        long registeredAt = newsAt;
        while (true) {
            Arena arena;
            try {
                arena = client.withTimeLimit(turnLength).arena();
                answered();
            } catch (ApiException e) {
                if (bear(e)) {
                    return last;
                }
                ticker.sleep(QUICKEST_POLL.multipliedBy(10));
                continue;
            }
            if (last != null
                    && !arena.isEmpty()
                    && (arena.turn() < last.turn() || !arena.spot().equals(last.spot()))) {
                return last;
            }
            clock.observe(arena.nextTurnIn(), client.roundTrip());
            if (!arena.isEmpty() && (last == null || arena.turn() > last.turn())) {
                last = playTurns(arena);
                newsAt = ticker.nanoTime();
            } else if (last != null
                    && (arena.isEmpty()
                            || ticker.nanoTime() - newsAt
                                    > turnLength.plus(SUSPICIOUSLY_LONG).toNanos())) {
                if (hasEnded(registration)) {
                    return last;
                }
                newsAt = ticker.nanoTime();
            }
            if (arena.isEmpty()) {
                listener.waiting("in the lobby of " + registration.realm());
                ticker.sleep(lobbyPoll(registration, Duration.ofNanos(ticker.nanoTime() - registeredAt)));
            } else {
                ticker.sleep(clamp(clock.timeToNextTurn(), QUICKEST_POLL, LONGEST_SLEEP));
            }
        }
    }

    /** A short lobby is watched closely and a long one at leisure, but its announced end is never slept through. */
    private static Duration lobbyPoll(Registration registration, Duration waited) {
        Duration poll = clamp(waited.dividedBy(20), QUICKEST_POLL, LOBBY_POLL);
        Duration left = registration.lobbyEndsIn().minus(waited);
        return left.isNegative() ? poll : clamp(left, QUICKEST_POLL, poll);
    }

    /** Plays a turn and, if the reply to its orders is from a later one already, that one too. Returns the last. */
    private Arena playTurns(Arena first) throws ApiException, InterruptedException {
        Arena arena = first;
        while (true) {
            turnLength = clamp(arena.nextTurnIn(), USUAL_TURN, PATIENCE);
            listener.turnSeen(arena);
            MoveRequest orders = withCancellations(think(arena), arena);
            MoveReply reply = send(orders);
            if (reply != null && reply.arena().turn() == arena.turn()) {
                listener.ordersSent(arena, orders, reply.errors());
                return arena;
            }
            listener.ordersLost(arena, orders);
            if (reply == null
                    || reply.arena().turn() < arena.turn()
                    || !reply.arena().spot().equals(arena.spot())) {
                return arena;
            }
            arena = reply.arena();
        }
    }

    /** A live round cannot be played again, so even a full heap costs only the turn. */
    private MoveRequest think(Arena arena) throws InterruptedException {
        try {
            return player.play(arena, timeToThink(arena));
        } catch (OutOfMemoryError e) {
            listener.waiting("for the next turn, since this one ran out of memory; give Java more with -Xmx");
            return MoveRequest.of(List.of());
        }
    }

    private Duration timeToThink(Arena arena) {
        Duration margin = clamp(arena.nextTurnIn().dividedBy(MARGIN_SHARE), Duration.ZERO, LONGEST_MARGIN);
        Duration left = clock.timeToSend().minus(margin);
        return clamp(left.minus(left.dividedBy(SENDING_SHARE)), LEAST_THINKING, Duration.ofDays(1));
    }

    /** Orders that came too late for their own turn stand for this one, and must be taken back. */
    private static MoveRequest withCancellations(MoveRequest orders, Arena arena) {
        Set<String> ordered = orders.moves().stream().map(Move::antId).collect(Collectors.toSet());
        Stream<Move> cancellations = arena.ants().stream()
                .filter(ant -> ant.isAlive() && !ant.move().isEmpty() && !ordered.contains(ant.id()))
                .map(ant -> Move.of(ant.id(), List.of()));
        return MoveRequest.of(
                Stream.concat(orders.moves().stream(), cancellations).toList());
    }

    private @Nullable MoveReply send(MoveRequest orders) throws ApiException, InterruptedException {
        while (true) {
            try {
                // Orders that leave at the last moment are confirmed a round trip later.
                Duration time = clock.timeToSend().plus(client.roundTrip());
                MoveReply reply = client.withTimeLimit(time).move(orders);
                answered();
                clock.observe(reply.arena().nextTurnIn(), client.roundTrip());
                return reply;
            } catch (ApiException e) {
                if (bear(e) || clock.timeToSend().isNegative()) {
                    return null;
                }
                ticker.sleep(QUICKEST_POLL.multipliedBy(4));
            }
        }
    }

    /** Registering again is harmless, and its answer tells which round is on. */
    private boolean hasEnded(Registration before) throws ApiException, InterruptedException {
        try {
            Registration now = client.withTimeLimit(USUAL_TURN).register();
            return !now.realm().equals(before.realm()) || now.lobbyEndsIn().toSeconds() > 0;
        } catch (ApiException e) {
            return bear(e);
        }
    }

    private void answered() {
        lastAnswerAt = ticker.nanoTime();
        patience = patienceOnceReached;
    }

    /** Throws a failure that ends play. For any other, tells whether it means that the team is in no round. */
    private boolean bear(ApiException failure) throws ApiException {
        switch (failure.kind()) {
            case BAD_TOKEN -> throw failure;
            case NO_ROUND, NOT_REGISTERED, TOO_LATE -> {
                answered();
                listener.waiting("for the next round");
                return true;
            }
            case RATE_LIMITED -> answered();
            case TRANSPORT, UNREADABLE, REFUSED -> {
                if (ticker.nanoTime() - lastAnswerAt > patience.toNanos()) {
                    throw failure;
                }
            }
        }
        listener.waiting("for the server: " + failure.getMessage());
        return false;
    }

    private static Duration clamp(Duration time, Duration least, Duration most) {
        return time.compareTo(least) < 0 ? least : time.compareTo(most) > 0 ? most : time;
    }
}
