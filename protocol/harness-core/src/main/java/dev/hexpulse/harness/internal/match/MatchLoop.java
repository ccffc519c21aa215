package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.invocation.BotFailure;
import dev.hexpulse.harness.internal.invocation.Watchdog;
import dev.hexpulse.harness.result.TeamOutcome;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one match loop: it asks the seats, steps the game, and counts each team's failures and think time. Only one
 * thread at a time may drive it.
 *
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
public final class MatchLoop<V, A> implements Closeable {
    /**
     * A bot that times out this often in a row is skipped for the rest of the round, since waiting for it wastes time.
     */
    public static final int TIMEOUTS_UNTIL_SKIPPED = 3;

    /**
     * Fills seats as the game makes them.
     *
     * @param <V> what a seat sees
     * @param <A> what it answers
     */
    @FunctionalInterface
    public interface Seating<V, A> {
        /** Returns the seat's bot, or nothing for a seat whose actions reach the game in another way. */
        Optional<SeatedBot<V, A>> fill(int seat, int team) throws IOException;

        /** Returns the observer of a seat that has just been filled. */
        default Observer<V, A> observerOf(int seat) {
            return new Observer<>() {};
        }
    }

    /**
     * Is shown what one seat sees and answers.
     *
     * @param <V> what a seat sees
     * @param <A> what it answers
     */
    public interface Observer<V, A> {
        /** Takes a view, before the bot has it. */
        default void saw(int turn, V view) {}

        /** Takes the answer to the last view, how long it took, and the cause if the bot failed. */
        default void answered(@Nullable A answer, long nanos, @Nullable String failure) {}

        /** Is told that the seat's bot has been closed. */
        default void ended() {}
    }

    private final class Seat {
        final BotStats team;
        final Observer<V, A> observer;

        @Nullable
        SeatedBot<V, A> bot;

        int crashes;
        int overruns;
        int overrunsInARow;

        /** The view that a remote bot has already been sent on this turn. */
        @Nullable
        V sentView;

        Seat(BotStats team, @Nullable SeatedBot<V, A> bot, Observer<V, A> observer) {
            this.team = team;
            this.observer = observer;
            this.bot = bot;
        }
    }

    private final TurnGame<V, A> game;
    private final List<String> names;
    private final Seating<V, A> seating;
    private final List<BotStats> teams;
    private final List<Seat> seats = new CopyOnWriteArrayList<>();
    /** The answers to the open turn so far. They are a field so that asking can be resumed on another thread. */
    private final List<@Nullable A> answers = new ArrayList<>();

    private boolean thinking;
    private long askedAt;
    private int turns;
    private int firstTurn = 1;

    /** Takes the name of each team's bot. */
    public MatchLoop(TurnGame<V, A> game, List<String> names, Seating<V, A> seating) {
        this.game = game;
        this.names = names;
        this.seating = seating;
        teams = Stream.generate(BotStats::new).limit(names.size()).toList();
    }

    /**
     * Asks each seat that acts on this turn.
     *
     * @param watchdog the one that supervises this thread. If a bot times out, this call never returns, and a call on
     *     another thread goes on with the next seat
     */
    public Actions<A> ask(@Nullable Watchdog watchdog) throws InterruptedException {
        if (thinking) {
            recordAnswer(null);
        } else {
            fillSeats();
            sendViewsToRemoteBots();
        }
        while (answers.size() < seats.size()) {
            int number = answers.size();
            Seat seat = seats.get(number);
            SeatedBot<V, A> bot = seat.bot;
            if (bot == null || !game.isAsked(number)) {
                answers.add(null);
            } else if (seat.overrunsInARow >= TIMEOUTS_UNTIL_SKIPPED && !bot.isRemote()) {
                seat.team.noteSkippedTurn();
                answers.add(null);
            } else {
                V view = seat.sentView == null ? game.view(number) : seat.sentView;
                seat.sentView = null;
                seat.observer.saw(firstTurn + turns, view);
                if (seat.overrunsInARow > 0) {
                    bot.awaitEarlierTurn();
                }
                thinking = true;
                askedAt = System.nanoTime();
                recordAnswer(bot.answer(view, turns + 1, watchdog));
            }
        }
        Actions<A> actions = Actions.copyOf(answers);
        answers.clear();
        return actions;
    }

    /** Sets the number that failures of the first turn get, for a game that does not start with turn 1. */
    void numberTurnsFrom(int first) {
        firstTurn = first;
    }

    private void sendViewsToRemoteBots() throws InterruptedException {
        for (Seat seat : seats) {
            if (seat.bot != null) {
                seat.bot.awaitConnection();
            }
        }
        for (int number = 0; number < seats.size(); number++) {
            Seat seat = seats.get(number);
            if (seat.bot != null && seat.bot.isRemote() && game.isAsked(number)) {
                seat.sentView = game.view(number);
                seat.bot.sendView(seat.sentView, turns + 1);
            }
        }
    }

    private void fillSeats() {
        try {
            for (int number = 0; number < game.seats(); number++) {
                if (number == seats.size()) {
                    int team = game.team(number);
                    if (team < 0 || team >= teams.size()) {
                        throw new IllegalStateException("seat " + number + " plays for team " + team
                                + ", but the teams are 0 to " + (teams.size() - 1));
                    }
                    seats.add(new Seat(
                            teams.get(team),
                            game.hasLeft(number)
                                    ? null
                                    : seating.fill(number, team).orElse(null),
                            seating.observerOf(number)));
                }
                Seat seat = seats.get(number);
                SeatedBot<V, A> bot = seat.bot;
                if (bot != null && game.hasLeft(number)) {
                    seat.bot = null;
                    bot.close();
                    seat.observer.ended();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void recordAnswer(@Nullable A answer) {
        Seat seat = seats.get(answers.size());
        SeatedBot<V, A> bot = Objects.requireNonNull(seat.bot);
        long nanos = bot.thinkNanos(System.nanoTime() - askedAt);
        String failure = null;
        if (bot.crashes() > seat.crashes) {
            String cause = bot.lastCrash().map(BotFailure::describe).orElse(FailureRecord.CRASHED);
            seat.team.noteFailure(firstTurn + turns, () -> cause);
            failure = cause;
        } else if (bot.overruns() > seat.overruns) {
            seat.team.noteFailure(
                    firstTurn + turns, () -> bot.isSilent() ? FailureRecord.NEVER_ANSWERED : FailureRecord.TIMED_OUT);
            failure = FailureRecord.TIMED_OUT;
        }
        seat.team.noteAnswer(nanos, bot.crashes() - seat.crashes, bot.overruns() - seat.overruns);
        seat.overrunsInARow = bot.overruns() > seat.overruns ? seat.overrunsInARow + 1 : 0;
        seat.crashes = bot.crashes();
        seat.overruns = bot.overruns();
        thinking = false;
        answers.add(answer);
        seat.observer.answered(answer, nanos, failure);
    }

    /** Plays the open turn. */
    public void step(Actions<A> actions) {
        game.step(actions);
        turns++;
    }

    /** Counts the turns that this loop has played. */
    public int turns() {
        return turns;
    }

    /** Returns how each team stands now. Another thread may call it, if the game allows that. */
    public List<TeamOutcome> standings() {
        return IntStream.range(0, teams.size())
                .mapToObj(team -> teams.get(team)
                        .outcome(
                                names.get(team),
                                TeamRecord.place(team, teams.size(), game::compare),
                                game.score(team),
                                figures(team)))
                .toList();
    }

    private Map<String, Long> figures(int team) {
        Map<String, Long> figures = new LinkedHashMap<>();
        game.figures(team, (key, value) -> {
            if (TeamRecord.RESERVED_KEYS.contains(key) || figures.put(key, value) != null) {
                throw new IllegalStateException(
                        "results have a figure '" + key + "' already; give the game's another name");
            }
        });
        return figures;
    }

    /** Ends every program, even if the log of one fails. */
    @Override
    public void close() throws IOException {
        IOException failure = null;
        for (Seat seat : seats) {
            try {
                if (seat.bot != null) {
                    seat.bot.close();
                    seat.observer.ended();
                }
            } catch (IOException e) {
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }
}
