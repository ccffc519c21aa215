package dev.hexpulse.client.internal;

import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.json.internal.files.FileWarnings;
import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.json.internal.files.JsonObjectReader;
import dev.hexpulse.json.internal.files.JsonObjectText;
import dev.hexpulse.json.internal.files.ObjectKeys;
import dev.hexpulse.json.internal.files.TextFileReader;
import dev.hexpulse.protocol.Arena;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Reads a replay, a recording or a file of saved replies. It reads the file once, from start to end, so the file may be
 * a pipe. It checks Hexpulse's own formats strictly, and uses {@link ReplyFinder} for saved replies.
 */
public final class RoundFileReader implements Closeable {
    private final TextFileReader text;
    private final JsonObjectReader lines;
    private final Optional<FileKind> kind;
    private final FileWarnings warnings;
    private final ReplyFinder finder;
    private boolean hadReply;

    private RoundFileReader(TextFileReader text, Consumer<String> listener) throws InvalidFileException {
        this.text = text;
        lines = new JsonObjectReader(text, false);
        warnings = new FileWarnings(text.path(), listener);
        finder = new ReplyFinder(text, warnings);
        kind = readHeader();
    }

    /** Opens a file, which the caller must close. The listener gets at most a dozen warnings about skipped text. */
    public static RoundFileReader open(Path file, Consumer<String> warnings) throws IOException {
        TextFileReader text = TextFileReader.open(file);
        try {
            return new RoundFileReader(text, warnings);
        } catch (InvalidFileException e) {
            text.close();
            throw e;
        }
    }

    private Optional<FileKind> readHeader() throws InvalidFileException {
        text.mark();
        Optional<JsonObjectText> first;
        try {
            first = lines.next().filter(line -> ObjectKeys.of(line).has("kind"));
        } catch (InvalidFileException e) {
            // A file with text before its first object is a log. For any other error, the log reader will report it
            // again.
            first = Optional.empty();
        }
        Optional<FileKind> named = first.isEmpty() ? Optional.empty() : FileKind.of(first.get());
        if (named.isEmpty()) {
            text.reset();
        }
        text.unmark();
        return named;
    }

    /** Tells whether the first line of the file names this kind. It is always false for saved replies. */
    public boolean is(FileKind wanted) {
        return kind.equals(Optional.of(wanted));
    }

    /** Returns the next complete line of a replay or a recording; empty at the end, also of a truncated file. */
    public Optional<JsonObjectText> nextLine() throws InvalidFileException {
        Optional<JsonObjectText> line = lines.nextComplete();
        if (line.isEmpty() && lines.wasCutShort()) {
            warnings.add(text.line(), "the file is cut short; the turns before this line were read");
        }
        return line;
    }

    /**
     * Returns the next reply of a recording or of saved replies; empty at the end of the file.
     *
     * @throws InvalidFileException if that reply is broken, or the file holds none at all
     */
    public Optional<Arena> nextReply() throws InvalidFileException {
        if (is(FileKind.REPLAY)) {
            throw new InvalidFileException(
                    text.path(), "this is a replay, not one team's replies; use view, or simulate --from");
        }
        if (is(FileKind.FILM)) {
            throw new InvalidFileException(text.path(), "this is a film, not one team's replies; use view");
        }
        if (is(FileKind.RESULTS)) {
            throw new InvalidFileException(
                    text.path(), "this is a tournament's results file, which has no turns; use tournament --results");
        }
        Optional<Arena> reply = is(FileKind.RECORDING) ? nextRecorded() : finder.next();
        if (reply.isEmpty() && !hadReply) {
            throw finder.noReply();
        }
        hadReply = true;
        warnings.flush();
        return reply;
    }

    private Optional<Arena> nextRecorded() throws InvalidFileException {
        for (Optional<JsonObjectText> line = nextLine(); line.isPresent(); line = nextLine()) {
            Arena arena = RecordingFormat.read(line.get()).arena();
            if (arena != null) {
                return Optional.of(arena);
            }
        }
        return Optional.empty();
    }

    /** Reports the remaining warnings and closes the file. A file without any reply gets its one error instead. */
    @Override
    public void close() throws IOException {
        if (hadReply || kind.isPresent()) {
            warnings.finish();
        }
        text.close();
    }
}
