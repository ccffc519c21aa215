package dev.hexpulse.client.files;

import dev.hexpulse.client.internal.FileExceptionTranslator;
import dev.hexpulse.json.internal.files.TextFileReader;
import dev.hexpulse.protocol.UnreadableFileException;
import java.io.IOException;
import java.nio.file.Path;

/** Reads a small text file of any game, such as a map, in any of the usual encodings. */
public final class SavedText {
    private SavedText() {}

    /**
     * Returns the text, with line feeds for its line ends and no byte-order mark. It may be in UTF-8, UTF-16 or UTF-32,
     * and gzipped or not, whatever its name.
     *
     * @throws UnreadableFileException if it is missing, damaged or larger than 16 MiB
     */
    public static String read(Path file) throws IOException {
        return FileExceptionTranslator.translating(() -> TextFileReader.readAll(file));
    }
}
