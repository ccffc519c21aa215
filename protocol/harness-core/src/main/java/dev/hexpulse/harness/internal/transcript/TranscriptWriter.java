package dev.hexpulse.harness.internal.transcript;

import dev.hexpulse.harness.wire.Notation;
import dev.hexpulse.json.internal.JsonOutput;
import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.json.internal.files.JsonLinesWriter;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes a transcript. If writing fails, later lines are dropped and only {@link #close} throws, so the game goes on.
 * It is thread-safe.
 *
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
public final class TranscriptWriter<V, A> implements Closeable {
    private final JsonLinesWriter file;
    private final String game;
    private final Notation<V, A> notation;
    private boolean hasBegun;
    private @Nullable IOException failure;

    /** Claims the file. A folder gets a new file that is named after the game and this process. */
    public TranscriptWriter(Path path, String game, Notation<V, A> notation) throws IOException {
        String name = game.replaceAll("[^\\p{L}\\p{N}]", "_") + "-"
                + ProcessHandle.current().pid() + ".jsonl.gz";
        file = JsonLinesWriter.claim(Files.isDirectory(path) ? path.resolve(name) : path, FileKind.TRANSCRIPT);
        this.game = game;
        this.notation = notation;
    }

    /** The lines of one seat. */
    public final class SeatWriter {
        private final int seat;
        private boolean first = true;

        private SeatWriter(int seat) {
            this.seat = seat;
        }

        /** Writes a view before the bot has it, so that the file ends with the one that it hung on. */
        public void saw(int turn, V view) {
            write(seat, out -> out.field("turn", turn).field("view", notation.writeView(view, first)));
            first = false;
        }

        /** Writes the answer to the last view, unless there is none. */
        public void answered(@Nullable A answer) {
            if (answer != null) {
                write(seat, out -> out.field("answer", notation.writeAnswer(answer)));
            }
        }
    }

    /** Writes the name and the seed of a seat's bot. */
    public SeatWriter open(int seat, String bot, long seed) {
        write(seat, out -> out.field("bot", bot).field("seed", seed));
        return new SeatWriter(seat);
    }

    private void write(int seat, Consumer<JsonOutput> fields) {
        append(JsonOutput.text(out -> {
            fields.accept(out.object().field("seat", seat));
            out.end();
        }));
    }

    private synchronized void append(String line) {
        try {
            if (failure == null && !hasBegun) {
                hasBegun = true;
                file.write(FileKind.TRANSCRIPT.header());
                file.write(
                        JsonOutput.text(out -> out.object().field("game", game).end()));
            }
            if (failure == null) {
                file.write(line);
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    @Override
    public synchronized void close() throws IOException {
        file.close();
        if (failure != null) {
            throw failure;
        }
    }
}
