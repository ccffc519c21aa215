package dev.hexpulse.client.files;

import dev.hexpulse.client.internal.FileExceptionTranslator;
import dev.hexpulse.client.internal.RecordingFormat;
import dev.hexpulse.client.notes.Notes;
import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.json.internal.files.JsonLinesWriter;
import dev.hexpulse.json.internal.files.JsonObjectReader;
import dev.hexpulse.json.internal.files.JsonObjectText;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.OrderError;
import dev.hexpulse.protocol.UnreadableFileException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes one team's replies and orders to a JSON Lines file during play. The file is gzipped if its name ends in
 * {@code .gz}. Each line is flushed at once, so a killed process loses at most the line that it was writing.
 *
 * <p>If writing fails, for example on a full disk, the recorder logs that once and stops recording. It throws nothing;
 * see {@link #failure()}. It is not thread-safe.
 */
public final class Recorder implements Closeable {
    private static final System.Logger LOG = System.getLogger(Recorder.class.getName());

    private final Path file;
    private final JsonLinesWriter out;
    private @Nullable IOException failure;
    private @Nullable String round;
    private int lastTurn = -1;
    private long linesBeforeRound;

    private Recorder(Path file, JsonLinesWriter out) {
        this.file = file;
        this.out = out;
    }

    /**
     * Starts a recording. If the file exists, the recorder keeps its complete lines and appends to them.
     *
     * @throws UnreadableFileException if the file exists and is not a valid recording; the file is then left unchanged
     * @throws IOException if the file cannot be created, or another recorder or process is writing to it
     */
    public static Recorder open(Path file) throws IOException {
        Recorder recorder = new Recorder(
                file, FileExceptionTranslator.translating(() -> JsonLinesWriter.claim(file, FileKind.RECORDING)));
        try {
            recorder.findLastRound();
        } catch (InvalidFileException e) {
            recorder.close();
            throw FileExceptionTranslator.translated(e);
        } catch (IOException e) {
            recorder.stop(e);
        }
        return recorder;
    }

    private void findLastRound() throws IOException {
        AtomicLong lines = new AtomicLong(1);
        out.prepareToAppend(document -> {
            RecordingFormat.Line line = RecordingFormat.read(document);
            if (line.round() != null) {
                round = line.round();
                linesBeforeRound = lines.get();
            }
            lines.incrementAndGet();
        });
    }

    /**
     * Records that the team has registered for a round. If {@code resumed} is true and the recording ends in a round
     * named {@code realm}, the recorder continues that round. It then first passes the recorded replies of that round
     * to {@code earlierReplies}, oldest first, so that the caller can rebuild its memory.
     *
     * @param resumed whether the round is already running; only then can it be the recorded round
     */
    public void startRound(String realm, boolean resumed, Consumer<Arena> earlierReplies) {
        if (resumed && realm.equals(round) && lastTurn < 0) {
            readEarlierReplies(earlierReplies);
        } else if (!resumed || !realm.equals(round)) {
            round = realm;
            lastTurn = 0;
            write(RecordingFormat.round(realm));
        }
    }

    private void readEarlierReplies(Consumer<Arena> earlierReplies) {
        lastTurn = 0;
        try (JsonObjectReader documents = new JsonObjectReader(file)) {
            long lines = 0;
            for (Optional<JsonObjectText> next = documents.nextComplete();
                    next.isPresent();
                    next = documents.nextComplete()) {
                Arena arena = lines++ < linesBeforeRound
                        ? null
                        : RecordingFormat.read(next.get()).arena();
                if (arena != null) {
                    lastTurn = arena.turn();
                    earlierReplies.accept(arena);
                }
            }
        } catch (IOException e) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "cannot read the earlier turns, so the bot will not remember them: " + e.getMessage());
        }
    }

    /** Writes a reply, unless it is for the same turn as the last one. */
    public void reply(Arena arena) {
        if (arena.turn() != lastTurn) {
            lastTurn = arena.turn();
            write(RecordingFormat.reply(arena));
        }
    }

    /**
     * Writes the orders for a turn, with the bot's notes.
     *
     * @param confirmed whether the server confirmed the orders in time
     * @param errors the errors for the orders that the server rejected
     */
    public void orders(int turn, MoveRequest orders, boolean confirmed, List<OrderError> errors, Notes notes) {
        write(RecordingFormat.orders(turn, orders, confirmed, errors, notes));
    }

    /** Returns the error that stopped the recording, if there was one. Its message names the file. */
    public Optional<IOException> failure() {
        return Optional.ofNullable(failure);
    }

    private void write(String json) {
        try {
            if (failure == null) {
                out.write(json);
            }
        } catch (IOException e) {
            stop(e);
        }
    }

    private void stop(IOException cause) {
        if (failure == null) {
            failure = cause;
            LOG.log(
                    System.Logger.Level.WARNING,
                    "the recording has stopped, but the bot keeps playing: " + cause.getMessage());
        }
    }

    /** Ends the recording, and lets others write to the file. Every line has been written already. */
    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException e) {
            stop(e);
        }
    }
}
