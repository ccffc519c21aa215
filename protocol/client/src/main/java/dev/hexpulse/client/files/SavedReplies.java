package dev.hexpulse.client.files;

import dev.hexpulse.client.internal.Document;
import dev.hexpulse.client.internal.Documents;
import dev.hexpulse.client.internal.FileKind;
import dev.hexpulse.client.internal.RecordingFormat;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.UnreadableFileException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The arena replies in a file, read one at a time, so memory does not grow with the file. They are taken as people save
 * them: one reply, one a line, pretty-printed one after another, or an array; as JSON, or as Python prints a dict; in
 * UTF-8 or UTF-16, with or without a byte-order mark; with any line ends; gzipped or not, whatever the name. A
 * {@link Recorder}'s file is read too, up to its last whole turn.
 */
public final class SavedReplies implements Closeable {
    private final Path file;
    private final Documents documents;
    private boolean started;
    private boolean recording;

    private SavedReplies(Path file) throws IOException {
        this.file = file;
        documents = new Documents(file);
    }

    /**
     * Opens a file, which the caller must close.
     *
     * @throws UnreadableFileException if it is missing or cannot be opened
     */
    public static SavedReplies open(Path file) throws IOException {
        return new SavedReplies(file);
    }

    /**
     * Reads the next reply; empty at the end of the file.
     *
     * @throws UnreadableFileException if the next reply is broken or past a limit, or the file holds none at all
     */
    public Optional<Arena> next() throws IOException {
        if (recording) {
            return nextRecorded();
        }
        Optional<Document> document = documents.next();
        if (!started) {
            started = true;
            recording = FileKind.RECORDING.startsWith(
                    document.orElseThrow(() -> new UnreadableFileException(file, "the file holds no reply")));
        }
        if (recording) {
            return nextRecorded();
        }
        if (document.isPresent() && FileKind.REPLAY.startsWith(document.get())) {
            throw new UnreadableFileException(
                    file, "this is a replay, not one team's replies; use view, or simulate --from");
        }
        return document.isEmpty()
                ? Optional.empty()
                : Optional.of(document.get().read(Arena.class));
    }

    private Optional<Arena> nextRecorded() throws UnreadableFileException {
        for (Optional<Document> line = documents.nextWhole(); line.isPresent(); line = documents.nextWhole()) {
            Arena arena = RecordingFormat.read(line.get()).arena();
            if (arena != null) {
                return Optional.of(arena);
            }
        }
        return Optional.empty();
    }

    @Override
    public void close() throws IOException {
        documents.close();
    }
}
