package dev.hexpulse.harness.internal.relay;

import dev.hexpulse.harness.internal.transcript.BotReply;
import dev.hexpulse.harness.internal.transcript.StderrBuffer;
import dev.hexpulse.harness.internal.transcript.TranscriptWriter;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the log of a {@link Relay} into turns. It does not know the game, so a turn is all input up to the bot's next
 * line of output, and all output up to the next input.
 *
 * <p>The simplest bots never read, and print one line until their pipe is full. For them, each piece of input is a
 * turn.
 */
final class RelayLog {
    private static final int MAX_ANSWER_BYTES = 1 << 20;

    /** With less, standard error that was not taken only means that the referee had ended. */
    private static final int LEAST_BYTES_OF_A_FULL_PIPE = 1 << 14;

    private static final Duration LONG_WAIT = Duration.ofMillis(30);
    private static final int EQUAL_LINES_OF_A_BOT_THAT_IS_AHEAD = 500;

    private final TranscriptWriter.SeatWriter seat;
    private final ByteArrayOutputStream input = new ByteArrayOutputStream();
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final StderrBuffer stderr = new StderrBuffer();
    private final StderrBuffer drawing = new StderrBuffer();
    private int turn;
    private long stderrBytes;
    private long askedAt;
    private @Nullable Duration time;
    private long stderrAt;
    private boolean isStderrHeldUp;
    private boolean wasHeldUpForLong;
    private @Nullable String constantAnswer;

    private RelayLog(TranscriptWriter.SeatWriter seat) {
        this.seat = seat;
    }

    /**
     * Writes a log's turns to a transcript. The log may end at any byte.
     *
     * @param failure what the referee says of the bot, which goes to its last turn; null if it did not fail
     */
    static void copy(InputStream log, TranscriptWriter.SeatWriter seat, @Nullable String failure) throws IOException {
        RelayLog turns = new RelayLog(seat);
        DataInputStream events = new DataInputStream(new BufferedInputStream(log));
        try {
            for (int kind = events.read(); kind >= 0; kind = events.read()) {
                turns.take(kind, events.readLong(), events.readNBytes(events.readInt()));
            }
        } catch (EOFException ignored) {
            // The referee has ended the relay in the middle of an event.
        }
        turns.endLastTurn(failure);
    }

    private void take(int kind, long nanos, byte[] bytes) {
        switch (kind) {
            case Relay.INPUT -> {
                findConstantAnswer();
                if (time != null || (constantAnswer != null && input.size() > 0)) {
                    endTurn(null);
                }
                input.writeBytes(bytes);
                askedAt = nanos;
            }
            case Relay.OUTPUT -> {
                output.write(bytes, 0, Math.min(bytes.length, MAX_ANSWER_BYTES - output.size()));
                if (input.size() > 0 && new String(bytes, StandardCharsets.ISO_8859_1).contains("\n")) {
                    time = Duration.ofNanos(nanos - askedAt);
                }
            }
            case Relay.STDERR -> {
                stderr.write(bytes, 0, bytes.length);
                stderrBytes += bytes.length;
                stderrAt = nanos;
                isStderrHeldUp = time == null && stderrBytes >= LEAST_BYTES_OF_A_FULL_PIPE;
            }
            case Relay.STDERR_TAKEN -> {
                wasHeldUpForLong |= isStderrHeldUp && nanos - stderrAt > LONG_WAIT.toNanos();
                isStderrHeldUp = false;
            }
            default -> drawing.write(bytes, 0, bytes.length);
        }
    }

    private void findConstantAnswer() {
        if (constantAnswer == null && output.size() >= EQUAL_LINES_OF_A_BOT_THAT_IS_AHEAD) {
            List<String> lines = output.toString(StandardCharsets.UTF_8)
                    .lines()
                    .limit(EQUAL_LINES_OF_A_BOT_THAT_IS_AHEAD)
                    .toList();
            boolean isConstant = lines.size() == EQUAL_LINES_OF_A_BOT_THAT_IS_AHEAD
                    && Set.copyOf(lines).size() == 1;
            constantAnswer = isConstant ? lines.get(0) : null;
        }
    }

    private void endLastTurn(@Nullable String failure) {
        findConstantAnswer();
        // CodinGame's engine reads some more after a time-out, which lets the answer through at last.
        if ((isStderrHeldUp || (wasHeldUpForLong && failure != null)) && input.size() > 0) {
            endTurn("was blocked, since the referee did not read its standard error");
        } else if (failure != null) {
            endTurn(time == null ? "gave no answer, and " + failure : failure);
        } else if (input.size() > 0 || output.size() > 0) {
            endTurn(null);
        }
    }

    private void endTurn(@Nullable String failure) {
        seat.read(++turn, input.toByteArray());
        String answer = output.toString(StandardCharsets.UTF_8).replace("\r\n", "\n");
        answer = constantAnswer == null ? answer : constantAnswer + "\n";
        String text = stderr.take();
        String drawn = drawing.take();
        seat.replied(new BotReply(
                answer.isEmpty() ? null : answer.substring(0, answer.length() - (answer.endsWith("\n") ? 1 : 0)),
                drawn.isEmpty() || text.isEmpty() || text.endsWith("\n") ? text + drawn : text + "\n" + drawn,
                time,
                null,
                failure));
        input.reset();
        output.reset();
        time = null;
        wasHeldUpForLong = false;
    }
}
