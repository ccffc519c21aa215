package dev.hexpulse.harness.internal.referee;

import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.match.TeamRecord;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** The running bots of one round, and the number of its turn. */
public final class RelayedSeats implements Closeable {
    private final List<RelayedSeat> seats = new ArrayList<>();
    private final long seed;
    private int turn;
    private boolean isTurnOver = true;

    /** Starts the bots. */
    public RelayedSeats(RefereeRound round, OutputLimits limits) throws IOException {
        seed = round.seed();
        try {
            for (int seat = 0; seat < round.bots().size(); seat++) {
                seats.add(new RelayedSeat(round, seat, limits, this::poll));
            }
        } catch (IOException | RuntimeException e) {
            seats.forEach(RelayedSeat::close);
            throw e;
        }
    }

    /** Returns a seat, counted from 0. */
    public RelayedSeat get(int seat) {
        return seats.get(seat);
    }

    /** Counts the seats. */
    public int count() {
        return seats.size();
    }

    /** Returns the number of the current turn, or 0 if no bot has been asked yet. */
    public int turn() {
        return turn;
    }

    /** Says where the round is, such as "on turn 3". */
    public String when() {
        return turn == 0 ? "before the first turn" : "on turn " + turn;
    }

    /** Lets the next question start a new turn. So does asking a bot a second time. */
    public void endTurn() {
        isTurnOver = true;
    }

    /** Like {@link RelayedSeat#ask}, in the turn that is due. */
    public Optional<List<String>> ask(int seat, String input, int lines, Duration limit) throws InterruptedException {
        if (isTurnOver || get(seat).lastTurn() == turn) {
            turn++;
            isTurnOver = false;
        }
        return get(seat).ask(turn, input, lines, limit);
    }

    /**
     * Returns the result of the round.
     *
     * @param order compares two seats, and is positive if the first has finished ahead
     * @param score gives the score of a seat
     */
    public RoundRecord result(IntBinaryOperator order, IntToLongFunction score) {
        return RoundRecord.single(
                seed,
                "",
                turn,
                IntStream.range(0, count())
                        .mapToObj(seat ->
                                get(seat).outcome(TeamRecord.place(seat, count(), order), score.applyAsLong(seat)))
                        .toList());
    }

    /** Reads the standard error that must not wait. Call it often while waiting for the referee. */
    public void poll() {
        seats.forEach(RelayedSeat::poll);
    }

    /** Ends the bots, and fails if a log could not be written. */
    @Override
    public void close() throws IOException {
        seats.forEach(RelayedSeat::close);
        for (RelayedSeat seat : seats) {
            seat.requireLogged();
        }
    }
}
