package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.invocation.Watchdog;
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
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A round in progress: it asks the seats, steps the game, and keeps the tally. One thread at a time drives it.
 *
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
public final class MatchLoop<V, A> implements Closeable {
    /** A bot that is late so often in a row sits out the rest of the round, since waiting for it wastes time. */
    private static final int OVERRUNS_UNTIL_BENCHED = 3;

    /**
     * Fills seats as the game makes them.
     *
     * @param <V> what a seat sees
     * @param <A> what it answers
     */
    @FunctionalInterface
    public interface Seating<V, A> {
        /** Returns who sits there; empty for a seat whose actions reach the game in another way. */
        Optional<SeatedBot<V, A>> fill(int seat, int team) throws IOException;
    }

    /**
     * Is shown what the seats see and answer.
     *
     * @param <V> what a seat sees
     * @param <A> what it answers
     */
    @FunctionalInterface
    interface Witness<V, A> {
        /** Takes a view, and returns who takes the answer to it. */
        Consumer<@Nullable A> saw(int seat, int turn, V view);
    }

    private final class Seat {
        final BotStats team;

        @Nullable
        SeatedBot<V, A> contestant;

        int crashes;
        int overruns;
        int overrunsInARow;

        /** The view that it has been shown ahead of this turn's asking. */
        @Nullable
        V foreseen;

        Seat(BotStats team, @Nullable SeatedBot<V, A> contestant) {
            this.team = team;
            this.contestant = contestant;
        }
    }

    private final TurnGame<V, A> game;
    private final List<String> names;
    private final Seating<V, A> seating;
    private final List<BotStats> teams;
    private final List<Seat> seats = new CopyOnWriteArrayList<>();
    /** The answers to the open turn so far. They are a field so that asking can be resumed on another thread. */
    private final List<@Nullable A> answers = new ArrayList<>();

    private Witness<V, A> witness = (seat, turn, view) -> answer -> {};
    private Consumer<@Nullable A> listener = answer -> {};
    private boolean thinking;
    private long askedAt;
    private int turns;

    /** Takes the name of each team's bot. */
    public MatchLoop(TurnGame<V, A> game, List<String> names, Seating<V, A> seating) {
        this.game = game;
        this.names = names;
        this.seating = seating;
        teams = Stream.generate(BotStats::new).limit(names.size()).toList();
    }

    /**
     * Asks each seat that is due.
     *
     * @param watchdog that of this thread; if it takes the thread away, the next call goes on behind the late seat
     */
    public Actions<A> ask(@Nullable Watchdog watchdog) throws InterruptedException {
        if (thinking) {
            note(null);
        } else {
            fillSeats();
            tellOutsiders();
        }
        while (answers.size() < seats.size()) {
            int number = answers.size();
            Seat seat = seats.get(number);
            SeatedBot<V, A> contestant = seat.contestant;
            if (contestant == null || !game.isAsked(number)) {
                answers.add(null);
            } else if (seat.overrunsInARow >= OVERRUNS_UNTIL_BENCHED && !contestant.isOutside()) {
                seat.team.noteBenchedTurn();
                answers.add(null);
            } else {
                V view = seat.foreseen == null ? game.view(number) : seat.foreseen;
                seat.foreseen = null;
                listener = witness.saw(number, turns + 1, view);
                thinking = true;
                askedAt = System.nanoTime();
                note(contestant.answer(view, turns + 1, watchdog));
            }
        }
        Actions<A> actions = Actions.copyOf(answers);
        answers.clear();
        return actions;
    }

    void watchWith(Witness<V, A> witness) {
        this.witness = witness;
    }

    private void tellOutsiders() throws InterruptedException {
        for (Seat seat : seats) {
            if (seat.contestant != null) {
                seat.contestant.arrive();
            }
        }
        for (int number = 0; number < seats.size(); number++) {
            Seat seat = seats.get(number);
            if (seat.contestant != null && seat.contestant.isOutside() && game.isAsked(number)) {
                seat.foreseen = game.view(number);
                seat.contestant.foresee(seat.foreseen, turns + 1);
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
                                    : seating.fill(number, team).orElse(null)));
                }
                Seat seat = seats.get(number);
                SeatedBot<V, A> contestant = seat.contestant;
                if (contestant != null && game.hasLeft(number)) {
                    seat.contestant = null;
                    contestant.close();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void note(@Nullable A answer) {
        Seat seat = seats.get(answers.size());
        SeatedBot<V, A> contestant = Objects.requireNonNull(seat.contestant);
        seat.team.noteAnswer(
                contestant.thinkNanos(System.nanoTime() - askedAt),
                contestant.crashes() - seat.crashes,
                contestant.overruns() - seat.overruns);
        seat.overrunsInARow = contestant.overruns() > seat.overruns ? seat.overrunsInARow + 1 : 0;
        seat.crashes = contestant.crashes();
        seat.overruns = contestant.overruns();
        thinking = false;
        answers.add(answer);
        listener.accept(answer);
    }

    /** Plays the open turn. */
    public void step(Actions<A> actions) {
        game.step(actions);
        turns++;
    }

    /** Counts the turns that were played at this table. */
    public int turns() {
        return turns;
    }

    /** Returns how each team stands now. Another thread may call it, if the game allows that. */
    public List<TeamRecord> standings() {
        return IntStream.range(0, teams.size())
                .mapToObj(team -> teams.get(team)
                        .standing(
                                names.get(team),
                                TeamRecord.place(team, teams.size(), game::compare),
                                game.score(team),
                                figures(team)))
                .toList();
    }

    private Map<String, Long> figures(int team) {
        Map<String, Long> figures = new LinkedHashMap<>();
        game.figures(team, (key, value) -> {
            if (TeamRecord.KEYS.contains(key) || figures.put(key, value) != null) {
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
                if (seat.contestant != null) {
                    seat.contestant.close();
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
