package dev.hexpulse.client.files;

import dev.hexpulse.client.internal.FileExceptionTranslator;
import dev.hexpulse.client.internal.RoundFileReader;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.UnreadableFileException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Reads the arena replies in a file one at a time, so memory use does not grow with the size of the file. It accepts
 * the usual ways of saving replies: a single reply, one reply per line, pretty-printed replies one after another, or an
 * array; as JSON, or as Python prints a dict; in UTF-8 or UTF-16, with or without a byte-order mark; with any line
 * ends; gzipped or not, whatever the file's name. It also reads a {@link Recorder}'s file, up to its last complete
 * turn.
 *
 * <p>The file may be a log. The reader finds a reply after a prefix or HTTP headers, and in a field of another object,
 * even as a string. It ignores other text and other objects. It skips an error reply, and any other text that might
 * have been a reply, with a warning. After ten warnings it only counts the rest, and reports that number when the file
 * is closed.
 */
public final class SavedReplies implements Closeable {
    private static final System.Logger LOG = System.getLogger(SavedReplies.class.getName());

    private final RoundFileReader file;

    private SavedReplies(RoundFileReader file) {
        this.file = file;
    }

    /**
     * Opens a file, which the caller must close. Warnings go to the {@link System.Logger} of this class's name.
     *
     * @throws UnreadableFileException if it is missing or cannot be opened
     */
    public static SavedReplies open(Path file) throws IOException {
        return open(file, warning -> LOG.log(System.Logger.Level.WARNING, warning));
    }

    /** Like {@link #open(Path)}, but passes each warning to a listener, as one line that names the file. */
    public static SavedReplies open(Path file, Consumer<String> warnings) throws IOException {
        return new SavedReplies(FileExceptionTranslator.translating(() -> RoundFileReader.open(file, warnings)));
    }

    /**
     * Reads the next reply; empty at the end of the file.
     *
     * @throws UnreadableFileException if the next reply is broken, {@linkplain UnreadableFileException#isCutShort() cut
     *     short} or exceeds a limit, or the file contains no reply at all; the message then says what it contains
     */
    public Optional<Arena> next() throws IOException {
        return FileExceptionTranslator.translating(file::nextReply);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
