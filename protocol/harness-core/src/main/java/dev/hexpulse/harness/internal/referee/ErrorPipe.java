package dev.hexpulse.harness.internal.referee;

import dev.hexpulse.harness.internal.drawing.DrawingLines;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * Reads a bot's standard error as slowly as its referee does. CodinGame's runner takes 4,096 bytes after each answer,
 * so a bot that writes more fills the pipe and blocks. This takes the same bytes from the same kind of pipe.
 *
 * <p>Drawings that the harness has asked for must not block a bot. So from a bot's first drawing on, all is read at
 * once, and the other lines are only counted against the size of a pipe on Linux.
 */
final class ErrorPipe {
    private static final int PIPE_BYTES = 65_536;
    private static final int MAX_PARTS = 16;
    private static final long NANOS_TO_REFILL = 50_000;
    private static final byte[] DRAWING = DrawingLines.PREFIX.getBytes(StandardCharsets.US_ASCII);

    private final PipedProgram program;
    private final int bytesPerTurn;
    private final boolean mayDraw;
    private final Consumer<byte[]> sink;
    private boolean draws;
    private long bytesRead;

    /** The bytes that the referee would not have read yet, without drawings. It is used once the bot draws. */
    private long backlog;

    private boolean wasEmpty;
    private boolean hasReadEarly;

    /** How many bytes of this line match {@link #DRAWING}; -1 if it is another line. */
    private int matched;

    /**
     * Takes the reading of a program over.
     *
     * @param bytesPerTurn 0 if the referee reads all
     */
    ErrorPipe(PipedProgram program, int bytesPerTurn, boolean mayDraw, Consumer<byte[]> sink) {
        this.program = program;
        this.bytesPerTurn = bytesPerTurn;
        this.mayDraw = mayDraw;
        this.sink = sink;
    }

    /** Starts a turn, and returns how many bytes the bot has written before it. */
    long startTurn() {
        poll();
        int unread = program.unreadErrorBytes();
        wasEmpty = unread == 0;
        return bytesRead + unread;
    }

    /** Reads what may be read while the bot thinks. */
    void poll() {
        if (bytesPerTurn == 0 || draws) {
            // A bot that has filled the pipe goes on at once, and must not wait a millisecond for each further part.
            for (int part = 0; read(Integer.MAX_VALUE) >= PIPE_BYTES / 2 && part < MAX_PARTS; part++) {
                LockSupport.parkNanos(NANOS_TO_REFILL);
            }
        } else if (mayDraw && wasEmpty && !hasReadEarly && program.unreadErrorBytes() > PIPE_BYTES / 2) {
            // The first drawing may be larger than the pipe, so this turn's share is read before the answer.
            hasReadEarly = true;
            read(bytesPerTurn);
        }
    }

    /** Reads the turn's share, and tells whether the bot would have blocked if it had not been for its drawings. */
    boolean endTurn() {
        if (!hasReadEarly) {
            read(bytesPerTurn);
        }
        hasReadEarly = false;
        wasEmpty = false;
        poll();
        // The runner's stream reads one share ahead, into its buffer.
        int capacity = PIPE_BYTES + bytesPerTurn;
        boolean isFull = draws && bytesPerTurn > 0 && backlog > capacity;
        backlog = Math.max(0, Math.min(backlog, capacity) - bytesPerTurn);
        return isFull;
    }

    /** Tells whether so much is unread that a bot which does not answer has most likely blocked. */
    boolean isNearlyFull() {
        return bytesPerTurn > 0 && !draws && program.unreadErrorBytes() > PIPE_BYTES / 2;
    }

    void readAll() {
        read(Integer.MAX_VALUE);
    }

    private int read(int max) {
        byte[] bytes = program.readErrors(max);
        bytesRead += bytes.length;
        for (int i = 0; mayDraw && i < bytes.length; i++) {
            if (matched < 0 || (matched < DRAWING.length && bytes[i] != DRAWING[matched])) {
                backlog += 1 + Math.max(0, matched);
                matched = -1;
            } else if (matched < DRAWING.length) {
                draws |= ++matched == DRAWING.length;
            }
            matched = bytes[i] == '\n' ? 0 : matched;
        }
        if (bytes.length > 0) {
            sink.accept(bytes);
        }
        return bytes.length;
    }
}
