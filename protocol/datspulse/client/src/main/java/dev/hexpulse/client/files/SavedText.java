package dev.hexpulse.client.files;

import dev.hexpulse.client.internal.FileFaults;
import dev.hexpulse.json.internal.files.Document;
import dev.hexpulse.json.internal.files.LogScanner;
import dev.hexpulse.json.internal.files.TextFile;
import dev.hexpulse.protocol.UnreadableFileException;
import java.io.IOException;
import java.nio.file.Path;

/** Reads a small text file of any game, such as a map, however it was saved. */
public final class SavedText {
    private SavedText() {}

    /**
     * Returns the text, with line feeds for its line ends and no byte-order mark. It may be in UTF-8, UTF-16 or UTF-32,
     * and gzipped or not, whatever its name.
     *
     * @throws UnreadableFileException if it is missing, damaged or larger than 16 MiB
     */
    public static String read(Path file) throws IOException {
        return FileFaults.translating(() -> TextFile.readAll(file));
    }

    /**
     * Returns, as plain JSON, the first object that has a key, such as a reply in a log. It may stand behind a prefix
     * or HTTP headers or in another object, have comments and trailing commas, or be printed as a Python dict.
     *
     * @return if no object has the key, all that {@link #read} does, so that the caller's parser can name the fault
     * @throws UnreadableFileException as {@link #read} does
     */
    public static String readObject(Path file, String key) throws IOException {
        String text = read(file);
        return FileFaults.translating(() -> LogScanner.firstWith(key, file, text))
                .map(Document::json)
                .orElse(text);
    }
}
