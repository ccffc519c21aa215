package dev.hexpulse.harness.internal.commands;

import dev.hexpulse.harness.internal.transcript.KeptRound;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.files.InvalidFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the seat of a transcript that the user means. */
final class SeatChoice {
    private static final int MOST_SEATS_LISTED = 8;

    private SeatChoice() {}

    /** Returns the seat of {@code --seat}, which a file with a single seat does not need. */
    static KeptRound.Seat of(KeptRound round, Path file, @Nullable Integer number) throws InvalidFileException {
        List<KeptRound.Seat> seats = round.seats();
        if (seats.isEmpty()) {
            throw new InvalidFileException(file, "it has no turn of any seat");
        } else if (number == null && seats.size() == 1) {
            return seats.get(0);
        }
        String choices = seats.stream()
                        .limit(MOST_SEATS_LISTED)
                        .map(seat -> seat.number() + " (" + Excerpt.of(seat.bot()) + ")")
                        .collect(Collectors.joining(", "))
                + (seats.size() > MOST_SEATS_LISTED ? " and " + (seats.size() - MOST_SEATS_LISTED) + " more" : "");
        if (number == null) {
            throw new UsageException("choose a seat with --seat; the file has " + choices);
        }
        return round.seat(number)
                .orElseThrow(() -> new UsageException("the file has no seat " + number + "; choose from " + choices));
    }

    /** Returns a seat with only its turns up to this one. */
    static KeptRound.Seat upTo(KeptRound.Seat seat, int turn) {
        return new KeptRound.Seat(
                seat.number(),
                seat.team(),
                seat.bot(),
                seat.seed(),
                seat.isProgram(),
                seat.turns().stream().filter(each -> each.number() <= turn).toList());
    }

    /** Refuses a file whose views are not what a program would read. */
    static void requireInput(KeptRound round, KeptRound.Seat seat, Path file) throws InvalidFileException {
        if (!round.header().hasInput()) {
            throw new InvalidFileException(
                    file,
                    Excerpt.of(round.header().game()) + " has no text for its views, so seat " + seat.number()
                            + " read no input; use view, or repeat with a Java bot in that game's own jar");
        }
    }
}
