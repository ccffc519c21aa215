package dev.hexpulse.harness.internal.transcript;

import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.json.internal.files.JsonLinesWriter;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that takes the lines of a transcript. Its {@link TranscriptWriter} calls it from one thread at a time. */
public interface TranscriptSink extends Closeable {
    /** Takes one line of JSON. */
    void write(String json) throws IOException;

    /** Tells whether the round should be drawn for this file. */
    default boolean wantsFilm() {
        return false;
    }

    /**
     * Is told that the last line has been written.
     *
     * @param isPlayed false if the referee failed
     */
    default void finish(boolean isPlayed) throws IOException {}

    /**
     * Claims the file of {@code --record}, which is valid after every line. A folder gets a new file that is named
     * after the game and this process.
     */
    static TranscriptSink recording(Path path, String game) throws IOException {
        String name = game.replaceAll("[^\\p{L}\\p{N}]", "_") + "-"
                + ProcessHandle.current().pid() + ".jsonl.gz";
        JsonLinesWriter file =
                JsonLinesWriter.claim(Files.isDirectory(path) ? path.resolve(name) : path, FileKind.TRANSCRIPT);
        return new TranscriptSink() {
            @Override
            public void write(String json) throws IOException {
                file.write(json);
            }

            @Override
            public void close() throws IOException {
                file.close();
            }
        };
    }
}
