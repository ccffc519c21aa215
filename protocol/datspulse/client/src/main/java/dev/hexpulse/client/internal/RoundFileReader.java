package dev.hexpulse.client.internal;

import dev.hexpulse.json.internal.files.Document;
import dev.hexpulse.json.internal.files.Documents;
import dev.hexpulse.json.internal.files.FileFault;
import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.json.internal.files.Outline;
import dev.hexpulse.json.internal.files.TextFile;
import dev.hexpulse.json.internal.files.Warnings;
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
    private final TextFile text;
    private final Documents lines;
    private final Optional<FileKind> kind;
    private final Warnings warnings;
    private final ReplyFinder finder;
    private boolean hadReply;

    private RoundFileReader(TextFile text, Consumer<String> listener) throws FileFault {
        this.text = text;
        lines = new Documents(text, false);
        warnings = new Warnings(text.path(), listener);
        finder = new ReplyFinder(text, warnings);
        kind = readHeader();
    }

    /** Opens a file, which the caller must close. The listener gets at most a dozen warnings about skipped text. */
    public static RoundFileReader open(Path file, Consumer<String> warnings) throws IOException {
        TextFile text = TextFile.open(file);
        try {
            return new RoundFileReader(text, warnings);
        } catch (FileFault e) {
            text.close();
            throw e;
        }
    }

    private Optional<FileKind> readHeader() throws FileFault {
        text.mark();
        Optional<Document> first;
        try {
            first = lines.next().filter(line -> Outline.of(line).has("kind"));
        } catch (FileFault e) {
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
    public Optional<Document> nextLine() throws FileFault {
        Optional<Document> line = lines.nextWhole();
        if (line.isEmpty() && lines.wasCutShort()) {
            warnings.add(text.line(), "the file is cut short; the turns before this line were read");
        }
        return line;
    }

    /**
     * Returns the next reply of a recording or of saved replies; empty at the end of the file.
     *
     * @throws FileFault if that reply is broken, or the file holds none at all
     */
    public Optional<Arena> nextReply() throws FileFault {
        if (is(FileKind.REPLAY)) {
            throw new FileFault(text.path(), "this is a replay, not one team's replies; use view, or simulate --from");
        }
        if (is(FileKind.FILM)) {
            throw new FileFault(text.path(), "this is a film, not one team's replies; use view");
        }
        if (is(FileKind.RESULTS)) {
            throw new FileFault(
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

    private Optional<Arena> nextRecorded() throws FileFault {
        for (Optional<Document> line = nextLine(); line.isPresent(); line = nextLine()) {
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
