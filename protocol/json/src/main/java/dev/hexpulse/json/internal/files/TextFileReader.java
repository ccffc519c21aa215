package dev.hexpulse.json.internal.files;

import dev.hexpulse.json.internal.JsonInput;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the characters of a file in UTF-8, UTF-16 or UTF-32, gzipped or not, and counts lines and columns. It detects
 * gzip and the encoding from the bytes, never from the file's name.
 */
public final class TextFileReader implements Closeable {
    static final int END = -1;
    private static final Pattern BYTE_ORDER_MARKS = Pattern.compile("(?md)^\uFEFF++|(?<!\uFEFF)\uFEFF++$");

    private final Path path;
    private final DeferredErrorStream bytes;
    private final Reader reader;
    private char[] buffer = new char[1 << 14];
    private int position;
    private int limit;
    private long line = 1;
    private long column;
    private long offset;
    private int previous;
    private @Nullable Mark mark;
    /** Where the mark is in the buffer. */
    private int marked;

    private record Mark(long line, long column, long offset, int previous) {}

    /**
     * Delays a read error until the bytes before it have been decoded. A decoder discards its buffered data when its
     * source throws.
     */
    private static final class DeferredErrorStream extends PushbackInputStream {
        @Nullable
        IOException failure;

        DeferredErrorStream(InputStream in) {
            super(in, 4);
        }

        @Override
        public int read(byte[] into, int offset, int length) {
            try {
                return failure == null
                        ? super.read(into, offset, pos < buf.length ? Math.min(length, buf.length - pos) : length)
                        : END;
            } catch (IOException e) {
                failure = e;
                return END;
            }
        }
    }

    private TextFileReader(Path path, DeferredErrorStream bytes) throws IOException {
        this.path = path;
        this.bytes = bytes;
        reader = new InputStreamReader(bytes, charset(Arrays.copyOf(peek(bytes, 4), 4)));
    }

    /** Opens a file, which the caller must close. */
    public static TextFileReader open(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new InvalidFileException(path, "this is a folder; name a file in it");
        }
        InputStream bytes = openBytes(path);
        try {
            PushbackInputStream in = new PushbackInputStream(bytes, 4);
            boolean gzip = Arrays.equals(peek(in, 2), new byte[] {0x1f, (byte) 0x8b});
            return new TextFileReader(path, new DeferredErrorStream(gzip ? new GZIPInputStream(in, 1 << 14) : in));
        } catch (IOException e) {
            bytes.close();
            throw failure(path, 1, 1, e);
        }
    }

    /** Reads from a string that holds the file's content. The path is only for error messages. */
    static TextFileReader of(Path path, String text) throws IOException {
        return new TextFileReader(
                path, new DeferredErrorStream(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))));
    }

    /**
     * Returns all of a file, with line feeds for its line ends. Byte-order marks are removed from both ends of each
     * line, where concatenating files leaves them. Within a line, U+FEFF may be part of a string, and stays.
     */
    public static String readAll(Path path) throws IOException {
        StringBuilder text = new StringBuilder();
        try (TextFileReader file = open(path)) {
            for (int next = file.read(); next != END; next = file.read()) {
                if (text.length() == JsonInput.MAX_BYTES) {
                    throw new InvalidFileException(path, "it is larger than the limit of 16 MiB");
                }
                text.append((char) next);
            }
        }
        return BYTE_ORDER_MARKS
                .matcher(text.toString().replace("\r\n", "\n").replace('\r', '\n'))
                .replaceAll("");
    }

    private static InputStream openBytes(Path path) throws InvalidFileException {
        try {
            return Files.newInputStream(path);
        } catch (NoSuchFileException e) {
            throw new InvalidFileException(path, "no such file; check the name and the folder");
        } catch (AccessDeniedException e) {
            throw new InvalidFileException(path, "permission denied");
        } catch (IOException e) {
            throw new InvalidFileException(path, "cannot be opened: " + e.getMessage());
        }
    }

    private static byte[] peek(PushbackInputStream in, int count) throws IOException {
        byte[] head = in.readNBytes(count);
        in.unread(head);
        return head;
    }

    /**
     * Detects the encoding. JSON starts with an ASCII character, so the positions of zero bytes show the encoding even
     * without a byte-order mark.
     */
    private static Charset charset(byte[] head) {
        boolean little = (head[0] == (byte) 0xFF && head[1] == (byte) 0xFE) || (head[0] != 0 && head[1] == 0);
        if (little) {
            return head[2] == 0 && head[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        if (head[0] == 0 && head[1] == 0 && head[3] != 0) {
            return Charset.forName("UTF-32BE");
        }
        boolean big = (head[0] == (byte) 0xFE && head[1] == (byte) 0xFF) || (head[0] == 0 && head[1] != 0);
        return big ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    /** Returns the next character, or {@link #END}. */
    int read() throws InvalidFileException {
        if (position == limit && !fill()) {
            return END;
        }
        char next = buffer[position++];
        if (previous == '\n' || (previous == '\r' && next != '\n')) {
            line++;
            column = 0;
        }
        column += next == '\uFEFF' ? 0 : 1;
        offset++;
        previous = next;
        return next;
    }

    /** Refills the buffer, and keeps the characters since the mark. Returns false at the end of the file. */
    private boolean fill() throws InvalidFileException {
        if (limit == buffer.length) {
            int kept = mark == null ? 0 : limit - marked;
            char[] next = kept > buffer.length / 2 ? new char[buffer.length + buffer.length / 2] : buffer;
            System.arraycopy(buffer, limit - kept, next, 0, kept);
            buffer = next;
            marked = 0;
            position = kept;
            limit = kept;
        }
        try {
            limit += Math.max(0, reader.read(buffer, limit, buffer.length - limit));
        } catch (IOException e) {
            throw failure(path, line, column + 1, e);
        }
        if (position == limit && bytes.failure != null) {
            throw failure(path, line, column + 1, bytes.failure);
        }
        return position < limit;
    }

    /**
     * Marks this position for {@link #reset()}. All characters from here on stay in memory until the next mark or
     * {@link #unmark()}.
     */
    public void mark() {
        mark = new Mark(line, column, offset, previous);
        marked = position;
    }

    /** Goes back to the mark, and keeps the mark. */
    public void reset() {
        Mark back = Objects.requireNonNull(mark);
        position = marked;
        line = back.line();
        column = back.column();
        offset = back.offset();
        previous = back.previous();
    }

    /** Removes the mark, so that the characters since then need not stay in memory. */
    public void unmark() {
        mark = null;
    }

    /** Returns an error with the line and the column of the last character read. */
    InvalidFileException fault(String cause, boolean cutShort) {
        return new InvalidFileException(path, line, column, cause, cutShort);
    }

    private static InvalidFileException failure(Path path, long line, long column, IOException e) {
        String cause = e instanceof EOFException
                ? "the gzip data is cut short"
                : (e instanceof ZipException ? "the gzip data is damaged: " : "cannot be read: ") + e.getMessage();
        return new InvalidFileException(path, line, column, cause, e instanceof EOFException);
    }

    /** Returns the name under which it was opened. */
    public Path path() {
        return path;
    }

    /** Returns the line of the character that was read last, from 1. */
    public long line() {
        return line;
    }

    /** Counts the characters that have been read. */
    long offset() {
        return offset;
    }

    long column() {
        return column;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
