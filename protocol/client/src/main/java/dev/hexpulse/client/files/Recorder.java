package dev.hexpulse.client.files;

import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.OrderError;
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
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes one team's replies and orders as they happen, as JSON Lines; gzipped if the name ends in {@code .gz}. Each
 * line goes to the operating system at once, so a process that is killed loses at most the line that it was writing. If
 * writing fails, as on a full disk, that is logged once and the recording stops, but nothing is thrown. It is not
 * thread-safe.
 */
public final class Recorder implements Closeable {
    private static final System.Logger LOG = System.getLogger(Recorder.class.getName());

    private final Path file;
    private final boolean gzip;
    private @Nullable OutputStream out;
    private @Nullable String round;
    private int lastTurn = -1;
    private long linesBeforeRound;

    private Recorder(Path file) {
        this.file = file;
        gzip = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    }

    /**
     * Starts a recording, or goes on with one that exists: its whole lines are kept, and new ones follow them.
     *
     * @throws UnreadableFileException if the file exists and is not a sound recording; it is then left as it is
     * @throws IOException if it cannot be created
     */
    public static Recorder open(Path file) throws IOException {
        boolean exists = Files.isDirectory(file) || (Files.isRegularFile(file) && Files.size(file) > 0);
        Recorder recorder = new Recorder(exists ? file.toRealPath() : file);
        if (exists && !recorder.mend()) {
            return recorder;
        }
        try {
            recorder.out = Files.newOutputStream(recorder.file, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (FileSystemException e) {
            throw new IOException(file + ": cannot be written; check that its folder exists and is yours", e);
        }
        if (!exists) {
            recorder.write(RecordingFormat.header());
        }
        return recorder;
    }

    /**
     * Copies the whole lines to a new file, which then takes the old one's place. Returns false if that cannot be
     * written.
     */
    private boolean mend() throws IOException {
        Path copy = null;
        try (Documents documents = new Documents(file)) {
            Document header = readHeader(documents);
            copy = Files.createTempFile(file.getParent(), file.getFileName().toString(), ".tmp");
            try (OutputStream to = new BufferedOutputStream(Files.newOutputStream(copy))) {
                to.write(encode(header.json()));
                copyLines(documents, to);
            }
        } catch (IOException e) {
            if (copy != null) {
                Files.deleteIfExists(copy);
            }
            if (e instanceof UnreadableFileException) {
                throw e;
            }
            stop(e);
            return false;
        }
        if (Files.getFileStore(file).supportsFileAttributeView("posix")) {
            Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(file));
        }
        Files.move(copy, file, StandardCopyOption.ATOMIC_MOVE);
        return true;
    }

    private Document readHeader(Documents documents) throws UnreadableFileException {
        UnreadableFileException other = new UnreadableFileException(
                file, "it exists and is not a recording, so it is left alone; choose another name");
        Optional<Document> first;
        try {
            first = documents.next();
        } catch (UnreadableFileException e) {
            other.initCause(e);
            throw other;
        }
        if (first.isEmpty() || !RecordingFormat.isHeader(first.get())) {
            throw other;
        }
        return first.get();
    }

    private void copyLines(Documents documents, OutputStream to) throws IOException {
        long lines = 1;
        for (Optional<Document> next = RecordingFormat.nextWhole(documents);
                next.isPresent();
                next = RecordingFormat.nextWhole(documents)) {
            RecordingFormat.Line line = RecordingFormat.read(next.get());
            if (line.round() != null) {
                round = line.round();
                linesBeforeRound = lines;
            }
            lines++;
            to.write(encode(next.get().json()));
        }
    }

    /**
     * Notes that the team has registered for a round. If the recording ends in a round of that name, it goes on with
     * that one, and first hands over its replies, oldest first, so that the memory can be rebuilt.
     *
     * @param resumed whether the round is running already, and so can be the recorded one
     */
    public void startRound(String realm, boolean resumed, Consumer<Arena> earlierReplies) {
        if (resumed && realm.equals(round) && lastTurn < 0) {
            recall(earlierReplies);
        } else if (!resumed || !realm.equals(round)) {
            round = realm;
            lastTurn = 0;
            write(RecordingFormat.round(realm));
        }
    }

    private void recall(Consumer<Arena> earlierReplies) {
        lastTurn = 0;
        try (Documents documents = new Documents(file)) {
            long lines = 0;
            for (Optional<Document> next = RecordingFormat.nextWhole(documents);
                    next.isPresent();
                    next = RecordingFormat.nextWhole(documents)) {
                Arena arena = lines++ < linesBeforeRound
                        ? null
                        : RecordingFormat.read(next.get()).arena();
                if (arena != null) {
                    lastTurn = arena.turn();
                    earlierReplies.accept(arena);
                }
            }
        } catch (IOException e) {
            LOG.log(System.Logger.Level.WARNING, "the round goes on without its earlier memory: " + e.getMessage());
        }
    }

    /** Writes a reply, unless it is for the same turn as the last one. */
    public void reply(Arena arena) {
        if (arena.turn() != lastTurn) {
            lastTurn = arena.turn();
            write(RecordingFormat.reply(arena));
        }
    }

    /** Writes the orders for a turn, whether the server confirmed them in time, and those that it dropped. */
    public void orders(int turn, MoveRequest orders, boolean confirmed, List<OrderError> errors) {
        write(RecordingFormat.orders(turn, orders, confirmed, errors));
    }

    private void write(String json) {
        try {
            if (out != null) {
                out.write(encode(json));
            }
        } catch (IOException e) {
            stop(e);
        }
    }

    /** Each line is a gzip member of its own, so the file is valid gzip after every line. */
    private byte[] encode(String json) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream line = gzip ? new GZIPOutputStream(bytes) : bytes) {
            line.write((json + "\n").getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    private void stop(IOException cause) {
        LOG.log(
                System.Logger.Level.WARNING,
                "recording to " + file + " has stopped, and play goes on: " + cause.getMessage());
        close();
    }

    /** Ends the recording. Every line has been written already, so nothing can be lost here. */
    @Override
    public void close() {
        try {
            if (out != null) {
                out.close();
            }
        } catch (IOException e) {
            LOG.log(System.Logger.Level.DEBUG, "closing the recording failed", e);
        }
        out = null;
    }
}
