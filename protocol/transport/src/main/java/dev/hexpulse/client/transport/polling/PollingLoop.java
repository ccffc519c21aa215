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
 * Joins a round, waits through its lobby, plays each turn once, notices its end, and joins the next. It keeps time by
 * the server's countdown and the round trip, and tries each request again for as long as that can help. It is not
 * thread-safe; interrupt its thread to stop it.
 *
 * @param <S> what the team sees on a turn
 * @param <O> its orders for a turn
 */
public final class PollingLoop<S, O> {
    private static final Duration LONGEST_OUTAGE = Duration.ofMinutes(2);
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofMillis(50);
    /** A turn that outlasts its countdown by this much may be the last of a round that is over. */
    private static final Duration SUSPICIOUSLY_LONG = Duration.ofSeconds(5);

    private final PolledContest<S, O> contest;
    private final Function<? super S, ? extends PolledBot<S, O>> bots;
    private final PollListener<S, O> listener;
    private final Ticker ticker;
    private final Pace pace;
    private final Patience patience;

    /** The last turn of a round that is over, while the server may still be showing it. */
    private Poll.@Nullable Shown<S> frozen;

    /**
     * Sends nothing yet.
     *
     * @param bots makes a fresh bot for each round, from the first state that is seen of it
     * @param ticker the clock to wait by, which outside tests is {@link Ticker#system()}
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
        pace = new Pace(ticker);
        patience = new Patience(ticker, reason -> listener.waiting(reason));
    }

    /**
     * Plays so many rounds. A round counts if at least one turn of it was seen.
     *
     * @throws IOException the contest's latest failure: at once if it is {@link RefusalException.Kind#FINAL}; after 10
     *     s if the server has never given a proper answer; and after two minutes without one later on
     */
    public void play(int rounds) throws IOException, InterruptedException {
        playRounds(rounds, LONGEST_OUTAGE);
    }

    /** Like {@link #play}, without end. Once the server has answered, it is waited for however long it is away. */
    public void playForever() throws IOException, InterruptedException {
        playRounds(Long.MAX_VALUE, Duration.ofNanos(Long.MAX_VALUE));
    }

    private void playRounds(long rounds, Duration longestOutage) throws IOException, InterruptedException {
        patience.restart(longestOutage);
        for (long played = 0; played < rounds; ) {
            Poll.Shown<S> last = playRound(join());
            if (last == null) {
                ticker.sleep(Pace.SLOWEST_POLL);
            } else {
                played++;
                listener.roundEnded(last.state());
            }
        }
    }

    /** Returns how long the lobby is said to last. */
    private Duration join() throws IOException, InterruptedException {
        while (true) {
            Optional<Duration> lobby =
                    patience.ask(Pace.USUAL_TURN.multipliedBy(2), contest::join).value();
            if (lobby != null) {
                if (lobby.isPresent()) {
                    patience.serverAnswered();
                    frozen = null;
                    listener.joined();
                }
                return lobby.orElse(Duration.ZERO);
            }
            ticker.sleep(Pace.SLOWEST_POLL);
        }
    }

    /** Returns the last turn that was seen, if any. */
    private Poll.@Nullable Shown<S> playRound(Duration lobby) throws IOException, InterruptedException {
        ShieldedBot<S, O> bot = new ShieldedBot<>(bots, listener::waiting);
        Poll.Shown<S> last = null;
        long joinedAt = ticker.nanoTime();
        long newsAt = joinedAt;
        for (Poll<S> poll = look(); poll != null; poll = look()) {
            Poll.Shown<S> turn = poll.turn;
            if (turn != null && last != null && !isInRoundOf(last, turn)) {
                break;
            }
            if (turn != null && (last == null || turn.number() > last.number())) {
                last = playTurns(bot, turn);
                newsAt = ticker.nanoTime();
            } else if (last != null
                    && (turn == null
                            || since(newsAt).compareTo(pace.turnLength().plus(SUSPICIOUSLY_LONG)) > 0)) {
                if (hasEnded(poll)) {
                    frozen = turn;
                    break;
                }
                newsAt = ticker.nanoTime();
            }
            if (turn == null) {
                listener.waiting("in the lobby of " + Objects.requireNonNullElse(poll.lobby, "the round"));
                ticker.sleep(Pace.pauseInLobby(lobby, since(joinedAt)));
            } else {
                ticker.sleep(pace.pauseInRound());
            }
        }
        return last;
    }

    /** Looks until the server answers. Returns null if the team is in no round. */
    private @Nullable Poll<S> look() throws IOException, InterruptedException {
        Patience.Result<Poll<S>> result = poll(pace.turnLength(), contest::look);
        while (result.value() == null && !result.inNoRound()) {
            ticker.sleep(PAUSE_AFTER_FAILURE);
            result = poll(pace.turnLength(), contest::look);
        }
        Poll<S> poll = result.value();
        if (frozen != null
                && poll != null
                && poll.turn != null
                && poll.turn.number() == frozen.number()
                && isInRoundOf(frozen, poll.turn)) {
            listener.waiting("for the next round");
            return null;
        }
        frozen = null;
        return poll;
    }

    /** Plays a turn and, if the reply to its orders is from a later one already, that one too. Returns the last. */
    private Poll.Shown<S> playTurns(ShieldedBot<S, O> bot, Poll.Shown<S> first)
            throws IOException, InterruptedException {
        Poll.Shown<S> turn = first;
        while (true) {
            pace.startTurn(turn);
            listener.turnSeen(turn.state());
            O orders = bot.play(turn.state(), pace::timeToThink).orElse(null);
            if (orders == null) {
                return turn;
            }
            Poll<S> reply = poll(pace.timeToSubmit(), timeout -> contest.submit(orders, timeout))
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

    private Patience.Result<Poll<S>> poll(Duration time, Retries.Attempt<Poll<S>> request)
            throws IOException, InterruptedException {
        Patience.Result<Poll<S>> result = patience.ask(time, request);
        Poll<S> poll = result.value();
        if (poll != null) {
            patience.serverAnswered();
            if (poll.turn != null) {
                pace.observe(poll.turn);
            }
        }
        return result;
    }

    private static boolean confirms(Poll<?> reply, Poll.Shown<?> turn) {
        return reply.turn == null ? reply.lobby == null : reply.turn.number() == turn.number();
    }

    private boolean isInRoundOf(Poll.Shown<S> earlier, Poll.Shown<S> later) {
        return later.number() >= earlier.number() && contest.isSameRound(earlier.state(), later.state());
    }

    private boolean hasEnded(Poll<S> latest) throws IOException, InterruptedException {
        Patience.Result<Boolean> ended = patience.ask(Pace.USUAL_TURN, timeout -> contest.hasEnded(latest, timeout));
        return ended.inNoRound() || Boolean.TRUE.equals(ended.value());
    }

    private Duration since(long nanoTime) {
        return Duration.ofNanos(ticker.nanoTime() - nanoTime);
    }
}
