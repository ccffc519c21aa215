package dev.hexpulse.json.internal.files;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a JSON Lines file without buffering, so that a crash of the JVM loses no finished line. If the name ends in
 * {@code .gz}, each line is a gzip member of its own, so the file is valid after every line. It holds the file's
 * {@linkplain OutputFile lock} until it is closed.
 */
public final class JsonLinesWriter implements Closeable {
    /** Checks the existing lines of a file before more are appended. */
    public interface Inspector {
        /** Checks one line after the header, and throws if the file must not be continued. */
        void inspect(JsonObjectText line) throws InvalidFileException;
    }

    private final OutputFile file;
    private final FileKind kind;
    private @Nullable OutputStream out;
    private boolean isAppending;
    private boolean closed;

    private JsonLinesWriter(OutputFile file, FileKind kind) {
        this.file = file;
        this.kind = kind;
    }

    /**
     * Locks a file for writing. The first {@link #write} replaces the old content, unless {@link #prepareToAppend} was
     * called before.
     *
     * @throws InvalidFileException if the file is not empty and is not of that kind
     */
    public static JsonLinesWriter claim(Path path, FileKind kind) throws IOException {
        OutputFile file = OutputFile.claim(path);
        try {
            if (file.hasContent()) {
                try (JsonObjectReader documents = new JsonObjectReader(path)) {
                    kind.requireHeader(documents, path);
                }
            }
            return new JsonLinesWriter(file, kind);
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    /**
     * Returns what writes lines and throws {@link UncheckedIOException}. If its first line replaces an older file, it
     * says so to the log.
     */
    public Consumer<String> replacingWriter(Consumer<String> log) throws IOException {
        AtomicBoolean replaces = new AtomicBoolean(file.hasContent());
        return line -> {
            if (replaces.getAndSet(false)) {
                log.accept("replacing the " + kind.noun() + " " + file.path());
            }
            try {
                write(line);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    /** Tells whether the file has any content. */
    public boolean hasContent() throws IOException {
        return file.hasContent();
    }

    /**
     * Prepares the file for appending. It rewrites the complete lines in our own encoding, and drops a truncated last
     * line. An empty or missing file gets the header.
     *
     * @throws InvalidFileException if it is damaged or the inspector throws; the file is then unchanged
     */
    public synchronized void prepareToAppend(Inspector inspector) throws IOException {
        Path path = file.path();
        file.replace(to -> {
            if (!file.hasContent()) {
                to.write(encode(path, kind.header()));
                return;
            }
            try (JsonObjectReader documents = new JsonObjectReader(path)) {
                to.write(encode(path, kind.requireHeader(documents, path).json()));
                for (Optional<JsonObjectText> next = documents.nextComplete();
                        next.isPresent();
                        next = documents.nextComplete()) {
                    inspector.inspect(next.get());
                    to.write(encode(path, next.get().json()));
                }
            }
        });
        isAppending = true;
    }

    /** Returns one line as UTF-8 with a line feed, gzipped if the file's name ends in {@code .gz}. */
    public static byte[] encode(Path file, String json) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream line =
                file.toString().toLowerCase(Locale.ROOT).endsWith(".gz") ? new GZIPOutputStream(bytes) : bytes) {
            line.write((json + "\n").getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    /** Writes one line. After {@link #close} it does nothing. An exception names the file. */
    public synchronized void write(String json) throws IOException {
        if (closed) {
            return;
        }
        byte[] line = encode(file.path(), json);
        if (!isAppending && file.hasContent()) {
            file.replace(to -> to.write(line));
        } else {
            try {
                out = out == null ? file.append() : out;
                out.write(line);
            } catch (IOException e) {
                throw file.failure(e);
            }
        }
        isAppending = true;
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        try (file) {
            if (out != null) {
                out.close();
            }
        } catch (IOException e) {
            throw file.failure(e);
        }
    }
}
