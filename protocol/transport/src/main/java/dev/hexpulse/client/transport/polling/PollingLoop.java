package dev.hexpulse.client.transport.polling;

import dev.hexpulse.client.transport.Retries;
import dev.hexpulse.client.transport.Ticker;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Plays on a server that must be polled. It joins a round, waits until the round starts, plays each turn once, detects
 * the end of the round, and joins the next. It times its requests by the server's countdown and the round-trip time,
 * and retries a failed request while it can still be useful. It is not thread-safe. Interrupt its thread to stop it.
 *
 * @param <S> what the team sees on a turn
 * @param <O> its orders for a turn
 */
public final class PollingLoop<S, O> {
    private static final Duration MAX_OUTAGE = Duration.ofMinutes(2);
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofMillis(50);
    /** If a turn lasts this much longer than its countdown, the round may be over. */
    private static final Duration STALLED_TURN_MARGIN = Duration.ofSeconds(5);

    private final PolledContest<S, O> contest;
    private final Function<? super S, ? extends PolledBot<S, O>> bots;
    private final PollListener<S, O> listener;
    private final Ticker ticker;
    private final TurnTiming timing;
    private final RequestRetrier retrier;

    /** The last turn of a round that is over, while the server may still be showing it. */
    private Poll.@Nullable TurnInfo<S> endedRoundTurn;

    /**
     * Makes a loop. It sends nothing until you call {@link #play} or {@link #playForever}.
     *
     * @param bots makes a new bot for each round, from the first state that the loop sees in that round
     * @param ticker the clock; use {@link Ticker#system()} except in tests
     */
    public PollingLoop(
            PolledContest<S, O> contest,
            Function<? super S, ? extends PolledBot<S, O>> bots,
            PollListener<S, O> listener,
            Ticker ticker) {
        this.contest = contest;
        this.bots = bots;
        this.listener = listener;
        this.ticker = ticker;
        timing = new TurnTiming(ticker);
        retrier = new RequestRetrier(ticker, reason -> listener.waiting(reason));
    }

    /**
     * Plays the given number of rounds. A round counts if the loop saw at least one of its turns.
     *
     * @throws IOException the contest's latest failure: at once if it is {@link RefusalException.Kind#FINAL}; after 10
     *     s if the server has never given a valid answer; otherwise after two minutes without a valid answer
     */
    public void play(int rounds) throws IOException, InterruptedException {
        playRounds(rounds, MAX_OUTAGE);
    }

    /**
     * Like {@link #play}, but with no limit on rounds. Once the server has answered, the loop waits through an outage
     * of any length.
     */
    public void playForever() throws IOException, InterruptedException {
        playRounds(Long.MAX_VALUE, Duration.ofNanos(Long.MAX_VALUE));
    }

    private void playRounds(long rounds, Duration maxOutage) throws IOException, InterruptedException {
        retrier.restart(maxOutage);
        for (long played = 0; played < rounds; ) {
            Poll.TurnInfo<S> last = playRound(join());
            if (last == null) {
                ticker.sleep(TurnTiming.MAX_POLL_INTERVAL);
            } else {
                played++;
                listener.roundEnded(last.state());
            }
        }
    }

    /** Retries until the team has joined a round, and returns the announced length of the lobby. */
    private Duration join() throws IOException, InterruptedException {
        while (true) {
            Optional<Duration> lobby = retrier.send(TurnTiming.DEFAULT_TURN_LENGTH.multipliedBy(2), contest::join)
                    .value();
            if (lobby != null) {
                if (lobby.isPresent()) {
                    retrier.recordAnswer();
                    endedRoundTurn = null;
                    listener.joined();
                }
                return lobby.orElse(Duration.ZERO);
            }
            ticker.sleep(TurnTiming.MAX_POLL_INTERVAL);
        }
    }

    /** Returns the last turn that was seen, if any. */
    private Poll.@Nullable TurnInfo<S> playRound(Duration lobby) throws IOException, InterruptedException {
        PolledBotInvoker<S, O> bot = new PolledBotInvoker<>(bots, listener::waiting);
        Poll.TurnInfo<S> last = null;
        long joinedAt = ticker.nanoTime();
        long lastProgressAt = joinedAt;
        for (Poll<S> poll = look(); poll != null; poll = look()) {
            Poll.TurnInfo<S> turn = poll.turn;
            if (turn != null && last != null && !isInRoundOf(last, turn)) {
                break;
            }
            if (turn != null && (last == null || turn.number() > last.number())) {
                last = playTurns(bot, turn);
                lastProgressAt = ticker.nanoTime();
            } else if (last != null
                    && (turn == null
                            || since(lastProgressAt)
                                            .compareTo(timing.turnLength().plus(STALLED_TURN_MARGIN))
                                    > 0)) {
                if (hasEnded(poll)) {
                    endedRoundTurn = turn;
                    break;
                }
                lastProgressAt = ticker.nanoTime();
            }
            if (turn == null) {
                listener.waiting("in the lobby of " + Objects.requireNonNullElse(poll.lobby, "the round"));
                ticker.sleep(TurnTiming.pauseInLobby(lobby, since(joinedAt)));
            } else {
                ticker.sleep(timing.pauseInRound());
            }
        }
        return last;
    }

    /** Polls until the server answers. Returns null if the team is in no round. */
    private @Nullable Poll<S> look() throws IOException, InterruptedException {
        RequestRetrier.Result<Poll<S>> result = poll(timing.turnLength(), contest::look);
        while (result.value() == null && !result.inNoRound()) {
            ticker.sleep(PAUSE_AFTER_FAILURE);
            result = poll(timing.turnLength(), contest::look);
        }
        Poll<S> poll = result.value();
        if (endedRoundTurn != null
                && poll != null
                && poll.turn != null
                && poll.turn.number() == endedRoundTurn.number()
                && isInRoundOf(endedRoundTurn, poll.turn)) {
            listener.waiting("for the next round");
            return null;
        }
        endedRoundTurn = null;
        return poll;
    }

    /**
     * Plays a turn. If the reply to its orders already shows a later turn, plays that one too, and so on. Returns the
     * last turn played.
     */
    private Poll.TurnInfo<S> playTurns(PolledBotInvoker<S, O> bot, Poll.TurnInfo<S> first)
            throws IOException, InterruptedException {
        Poll.TurnInfo<S> turn = first;
        while (true) {
            timing.startTurn(turn);
            listener.turnSeen(turn.state());
            O orders = bot.play(turn.state(), timing::timeToThink).orElse(null);
            if (orders == null) {
                return turn;
            }
            Poll<S> reply = poll(timing.timeToSubmit(), timeout -> contest.submit(orders, timeout))
                    .value();
            if (reply != null && confirms(reply, turn)) {
                listener.ordersSent(turn.state(), orders, reply.state());
                return turn;
            }
            listener.ordersLost(turn.state(), orders);
            if (reply == null || reply.turn == null || !isInRoundOf(turn, reply.turn)) {
                return turn;
            }
            turn = reply.turn;
        }
    }

    private RequestRetrier.Result<Poll<S>> poll(Duration time, Retries.Attempt<Poll<S>> request)
            throws IOException, InterruptedException {
        RequestRetrier.Result<Poll<S>> result = retrier.send(time, request);
        Poll<S> poll = result.value();
        if (poll != null) {
            retrier.recordAnswer();
            if (poll.turn != null) {
                timing.observe(poll.turn);
            }
        }
        return result;
    }

    private static boolean confirms(Poll<?> reply, Poll.TurnInfo<?> turn) {
        return reply.turn == null ? reply.lobby == null : reply.turn.number() == turn.number();
    }

    private boolean isInRoundOf(Poll.TurnInfo<S> earlier, Poll.TurnInfo<S> later) {
        return later.number() >= earlier.number() && contest.isSameRound(earlier.state(), later.state());
    }

    private boolean hasEnded(Poll<S> latest) throws IOException, InterruptedException {
        RequestRetrier.Result<Boolean> ended =
                retrier.send(TurnTiming.DEFAULT_TURN_LENGTH, timeout -> contest.hasEnded(latest, timeout));
        return ended.inNoRound() || Boolean.TRUE.equals(ended.value());
    }

    private Duration since(long nanoTime) {
        return Duration.ofNanos(ticker.nanoTime() - nanoTime);
    }
}
