package dev.hexpulse.client.internal;

import dev.hexpulse.protocol.UnreadableFileException;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;

/**
 * Writes lines that reach the operating system at once. If the name ends in {@code .gz}, each is a gzip member of its
 * own, so the file is valid after every line. A failure, as on a full disk, is logged once and ends the writing;
 * nothing is thrown.
 */
public final class LineFile implements Closeable {
    private static final System.Logger LOG = System.getLogger(LineFile.class.getName());

    private final Path file;
    private final OutputStream out;
    private boolean open = true;

    /** Opens a file, and either adds to it or empties it. */
    public LineFile(Path file, boolean append) throws IOException {
        this.file = file;
        try {
            out = Files.newOutputStream(
                    file,
                    StandardOpenOption.CREATE,
                    append ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING);
        } catch (FileSystemException e) {
            throw new IOException(file + ": cannot be written; check that its folder exists and is yours", e);
        }
    }

    /** Tells whether writing to a path could destroy anything. */
    public static boolean holdsSomething(Path file) throws IOException {
        return Files.isDirectory(file) || (Files.isRegularFile(file) && Files.size(file) > 0);
    }

    /** Looks at one line of a file, and may refuse it. */
    public interface Inspector {
        /** Takes a line after the header. */
        void inspect(Document line) throws UnreadableFileException;
    }

    /**
     * Readies a file for more lines, however it was cut short or saved: its whole lines are copied to a new file, which
     * then takes the old one's place.
     *
     * @return false if the copy cannot be written, which has been logged
     * @throws UnreadableFileException if it is not a sound file of that kind; it is then left as it is
     */
    public static boolean mend(Path file, FileKind kind, Inspector inspector) throws IOException {
        Path real = file.toRealPath();
        Path copy = null;
        try (Documents documents = new Documents(file)) {
            Document header = kind.requireHeader(documents, file);
            copy = Files.createTempFile(real.getParent(), real.getFileName().toString(), ".tmp");
            try (OutputStream to = new BufferedOutputStream(Files.newOutputStream(copy))) {
                to.write(encode(file, header.json()));
                for (Optional<Document> next = documents.nextWhole(); next.isPresent(); next = documents.nextWhole()) {
                    inspector.inspect(next.get());
                    to.write(encode(file, next.get().json()));
                }
            }
        } catch (IOException e) {
            if (copy != null) {
                Files.deleteIfExists(copy);
            }
            if (e instanceof UnreadableFileException) {
                throw e;
            }
            reportStop(file, e);
            return false;
        }
        if (Files.getFileStore(real).supportsFileAttributeView("posix")) {
            Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(real));
        }
        Files.move(copy, real, StandardCopyOption.ATOMIC_MOVE);
        return true;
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

    private static void reportStop(Path file, IOException cause) {
        LOG.log(
                System.Logger.Level.WARNING,
                "writing " + file + " has stopped, and play goes on: " + cause.getMessage());
    }

    /** Writes one line. */
    public synchronized void write(String json) {
        try {
            if (open) {
                out.write(encode(file, json));
            }
        } catch (IOException e) {
            reportStop(file, e);
            close();
        }
    }

    @Override
    public synchronized void close() {
        open = false;
        try {
            out.close();
        } catch (IOException e) {
            reportStop(file, e);
        }
    }
}
