package dev.hexpulse.harness.internal.referee;

import dev.hexpulse.harness.internal.transcript.BotReply;
import dev.hexpulse.harness.internal.transcript.TranscriptWriter;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The turns of a seat that are not yet in the transcript. Standard error may be read many turns after it was written,
 * so each turn waits here until its own part has come.
 */
final class PendingTurns {
    private static final class Pending {
        final int turn;
        final String input;
        final ByteArrayOutputStream errors = new ByteArrayOutputStream();
        BotReply reply = BotReply.NONE;

        /** Where the next turn starts in the bot's standard error. */
        long errorsEnd = Long.MAX_VALUE;

        Pending(int turn, String input) {
            this.turn = turn;
            this.input = input;
        }
    }

    private final TranscriptWriter.SeatWriter writer;
    private final Deque<Pending> turns = new ArrayDeque<>();
    private final ByteArrayOutputStream beforeFirstTurn = new ByteArrayOutputStream();
    private long errorBytes;

    PendingTurns(TranscriptWriter.SeatWriter writer) {
        this.writer = writer;
    }

    /** Starts a turn, before which the bot has written so many bytes to standard error. */
    void start(int turn, String input, long errorsBefore) {
        Pending next = new Pending(turn, input);
        if (turns.isEmpty()) {
            next.errors.writeBytes(beforeFirstTurn.toByteArray());
        } else {
            turns.getLast().errorsEnd = errorsBefore;
        }
        turns.add(next);
    }

    /** Sets the reply of the latest turn, without its standard error. */
    void replied(BotReply reply) {
        turns.getLast().reply = reply;
    }

    /** Takes the next bytes of standard error. It writes nothing, since the bot may be waiting for its pipe. */
    void addErrors(byte[] bytes) {
        for (int from = 0; from < bytes.length; ) {
            Pending turn = turns.stream()
                    .filter(open -> open.errorsEnd > errorBytes)
                    .findFirst()
                    .orElse(null);
            ByteArrayOutputStream errors = turn == null ? beforeFirstTurn : turn.errors;
            int count =
                    (int) Math.min(bytes.length - from, turn == null ? Long.MAX_VALUE : turn.errorsEnd - errorBytes);
            if (errors.size() <= TranscriptWriter.MAX_TEXT) {
                errors.write(bytes, from, count);
            }
            from += count;
            errorBytes += count;
        }
    }

    /** Writes the turns whose standard error has all come. The latest turn always stays. */
    void writeWholeTurns() {
        while (!turns.isEmpty() && turns.getFirst().errorsEnd <= errorBytes) {
            write(turns.removeFirst());
        }
    }

    /** Writes all turns. */
    void finish() {
        turns.forEach(this::write);
        turns.clear();
    }

    private void write(Pending turn) {
        BotReply reply = turn.reply;
        writer.read(turn.turn, turn.input);
        writer.replied(new BotReply(
                reply.answer(),
                turn.errors.toString(StandardCharsets.UTF_8),
                reply.time(),
                reply.limit(),
                reply.failure()));
    }
}
