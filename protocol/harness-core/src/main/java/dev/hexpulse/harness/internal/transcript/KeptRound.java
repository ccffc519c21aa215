package dev.hexpulse.harness.internal.transcript;

import dev.hexpulse.json.internal.files.InvalidFileException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A transcript in memory, whether {@code --keep} or {@code --record} wrote it.
 *
 * @param seats in the order in which their bots started
 * @param summaries what the referee said about each turn, by the turn's number
 * @param film the lines of the round's film; empty if there is none
 * @param replay the lines of the replay of a game that has its own format; empty for other games
 * @param ending null if the file does not say how the round ended
 * @param isCutShort whether the file ends in the middle of a line, or of a round on a contest's own referee
 */
public record KeptRound(
        TranscriptHeader header,
        List<Seat> seats,
        SortedMap<Integer, String> summaries,
        List<String> film,
        List<String> replay,
        @Nullable Ending ending,
        boolean isCutShort) {
    /**
     * One bot instance, with its turns in order.
     *
     * @param number from 0
     * @param seed that of a Java bot's random numbers
     * @param isProgram whether it ran in a process of its own
     */
    public record Seat(int number, int team, String bot, long seed, boolean isProgram, List<Turn> turns) {
        /** Returns the first turn in which the bot failed. */
        public Optional<Turn> firstFailure() {
            return turns.stream().filter(turn -> turn.reply().failure() != null).findFirst();
        }
    }

    /**
     * One input of a seat, and the reply to it. A seat has no turn where it was not asked.
     *
     * @param number from 1
     * @param view the input as text, in the game's notation
     * @param input exactly the bytes that a program read, or would read in this seat. Do not change them
     * @param line where the input is in the file, from 1
     */
    @SuppressWarnings("ArrayRecordComponent") // Turns are never compared, and a copy would double their memory.
    public record Turn(int number, String view, byte[] input, BotReply reply, long line) {}

    /**
     * How the round ended.
     *
     * @param scores of each team; empty if the referee failed
     * @param places of each team, from 1; empty if the referee failed
     * @param summary the referee's last words, or nothing
     * @param error why the referee failed; null if it did not
     */
    public record Ending(
            List<Double> scores,
            List<Integer> places,
            String summary,
            @Nullable String error) {}

    /**
     * Reads a file up to its last whole line.
     *
     * @throws InvalidFileException if it is no transcript, or is damaged
     */
    public static KeptRound read(Path file) throws IOException {
        return TranscriptReader.read(file);
    }

    /** Returns the seat with this number. */
    public Optional<Seat> seat(int number) {
        return seats.stream().filter(seat -> seat.number() == number).findFirst();
    }
}
