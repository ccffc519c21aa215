package dev.hexpulse.client.files;

import dev.hexpulse.client.internal.FileFaultTranslator;
import dev.hexpulse.client.internal.RoundFileReader;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.UnreadableFileException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The arena replies in a file, read one at a time, so memory does not grow with the file. They are taken as people save
 * them: one reply, one a line, pretty-printed one after another, or an array; as JSON, or as Python prints a dict; in
 * UTF-8 or UTF-16, with or without a byte-order mark; with any line ends; gzipped or not, whatever the name. A
 * {@link Recorder}'s file is read too, up to its last whole turn.
 *
 * <p>The file may be a log. A reply is found behind a prefix or HTTP headers, and in a field of another object, also as
 * a string. Other text and other objects are passed over. An error reply, and whatever else might have been a reply, is
 * skipped with a warning; after ten, the rest are counted in one more when the file is closed.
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

    /** Like {@link #open(Path)}, but hands each warning to a listener, as one line that names the file. */
    public static SavedReplies open(Path file, Consumer<String> warnings) throws IOException {
        return new SavedReplies(FileFaultTranslator.translating(() -> RoundFileReader.open(file, warnings)));
    }

    /**
     * Reads the next reply; empty at the end of the file.
     *
     * @throws UnreadableFileException if the next reply is broken, {@linkplain UnreadableFileException#isCutShort() cut
     *     short} or past a limit, or the file holds none at all; it then says what the file holds
     */
    public Optional<Arena> next() throws IOException {
        return FileFaultTranslator.translating(file::nextReply);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
