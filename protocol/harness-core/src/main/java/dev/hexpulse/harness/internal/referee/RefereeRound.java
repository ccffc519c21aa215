package dev.hexpulse.harness.internal.referee;

import dev.hexpulse.harness.internal.match.RefereeException;
import dev.hexpulse.harness.internal.process.ProgramLogs;
import dev.hexpulse.harness.internal.transcript.TranscriptWriter;
import java.util.List;

/**
 * One round that a contest's referee is to play.
 *
 * @param bots in the order of the seats
 * @param logs this round's
 * @param transcript already begun; the caller ends it
 */
public record RefereeRound(long seed, List<SeatProgram> bots, ProgramLogs logs, TranscriptWriter transcript) {
    /** A bot, with the values of its knobs in its command. */
    public record SeatProgram(String name, String command) {}

    /** Returns the names of the bots. */
    public List<String> names() {
        return bots.stream().map(SeatProgram::name).toList();
    }

    /** Returns the exception for a referee that has failed. {@code what} follows the words "the referee". */
    public RefereeException failure(String what) {
        return new RefereeException("on seed " + seed + " the referee " + what, null);
    }
}
