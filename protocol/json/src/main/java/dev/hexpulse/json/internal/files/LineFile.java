package dev.hexpulse.json.internal.files;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes lines that reach the operating system at once. If the name ends in {@code .gz}, each is a gzip member of its
 * own, so the file is valid after every line. It holds the file's {@linkplain OutputFile claim} until it is closed.
 */
public final class LineFile implements Closeable {
    /** Looks at one line of a file, and may refuse it. */
    public interface Inspector {
        /** Takes a line after the header. */
        void inspect(Document line) throws FileFault;
    }

    private final OutputFile file;
    private final FileKind kind;
    private @Nullable OutputStream out;
    private boolean goesOn;
    private boolean closed;

    private LineFile(OutputFile file, FileKind kind) {
        this.file = file;
        this.kind = kind;
    }

    /**
     * Claims a file. What it holds stays until the first line is written, and for good after {@link #goOn}.
     *
     * @throws FileFault if it holds anything but a file of that kind
     */
    public static LineFile claim(Path path, FileKind kind) throws IOException {
        OutputFile file = OutputFile.claim(path);
        try {
            if (file.holdsSomething()) {
                try (Documents documents = new Documents(path)) {
                    kind.requireHeader(documents, path);
                }
            }
            return new LineFile(file, kind);
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    /** Tells whether the file has any content. */
    public boolean holdsSomething() throws IOException {
        return file.holdsSomething();
    }

    /**
     * Readies the file for more lines, however it was cut short or saved, by writing its whole lines anew. One without
     * any gets its header.
     *
     * @throws FileFault if it is damaged or the inspector refuses it; it is then left as it is
     */
    public synchronized void goOn(Inspector inspector) throws IOException {
        Path path = file.path();
        file.replace(to -> {
            if (!file.holdsSomething()) {
                to.write(encode(path, kind.header()));
                return;
            }
            try (Documents documents = new Documents(path)) {
                to.write(encode(path, kind.requireHeader(documents, path).json()));
                for (Optional<Document> next = documents.nextWhole(); next.isPresent(); next = documents.nextWhole()) {
                    inspector.inspect(next.get());
                    to.write(encode(path, next.get().json()));
                }
            }
        });
        goesOn = true;
    }

    /** Returns the bytes of one line as a file of this name holds them. */
    public static byte[] encode(Path file, String json) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream line =
                file.toString().toLowerCase(Locale.ROOT).endsWith(".gz") ? new GZIPOutputStream(bytes) : bytes) {
            line.write((json + "\n").getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    /** Writes one line, unless this has been closed. A failure names the file. */
    public synchronized void write(String json) throws IOException {
        if (closed) {
            return;
        }
        byte[] line = encode(file.path(), json);
        if (!goesOn && file.holdsSomething()) {
            file.replace(to -> to.write(line));
        } else {
            try {
                out = out == null ? file.append() : out;
                out.write(line);
            } catch (IOException e) {
                throw file.failure(e);
            }
        }
        goesOn = true;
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
