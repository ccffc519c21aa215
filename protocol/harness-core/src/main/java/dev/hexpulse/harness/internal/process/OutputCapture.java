package dev.hexpulse.harness.internal.process;

import dev.hexpulse.json.internal.Excerpt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Keeps the start and the end of what a program prints, however much that is, and passes all of it on. */
public final class OutputCapture extends OutputStream {
    private static final int TAIL_BYTES = 600;

    private final ByteArrayOutputStream head = new ByteArrayOutputStream();
    private final int headBytes;
    private final byte[] ring = new byte[TAIL_BYTES];
    private final OutputStream copy;
    private long count;
    private @Nullable IOException failure;

    /** Takes how much of the start to keep, and where all of it goes. Closing this closes that. */
    public OutputCapture(int headBytes, OutputStream copy) {
        this.headBytes = headBytes;
        this.copy = copy;
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        head.write(bytes, offset, Math.min(length, headBytes - head.size()));
        for (int i = Math.max(0, length - TAIL_BYTES); i < length; i++) {
            ring[(int) ((count + i) % TAIL_BYTES)] = bytes[offset + i];
        }
        count += length;
        try {
            if (failure == null) {
                copy.write(bytes, offset, length);
            }
        } catch (IOException e) {
            // The program must not block because its log is full.
            failure = e;
        }
    }

    @Override
    public synchronized void close() {
        try {
            copy.close();
        } catch (IOException e) {
            failure = failure == null ? e : failure;
        }
    }

    /** Throws what kept the copy from being written, if anything did. */
    public synchronized void requireCopied() throws IOException {
        if (failure != null) {
            throw failure;
        }
    }

    /** Returns the start, as UTF-8. */
    public synchronized String head() {
        return head.toString(StandardCharsets.UTF_8);
    }

    /** Returns the end as one printable line, with bars for its line ends. */
    public synchronized String tail() {
        byte[] bytes = new byte[(int) Math.min(count, TAIL_BYTES)];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = ring[(int) ((count - bytes.length + i) % TAIL_BYTES)];
        }
        String text = new String(bytes, StandardCharsets.UTF_8).strip().replaceAll("\\s*\\R\\s*", " | ");
        return (count > TAIL_BYTES ? "..." : "") + Excerpt.of(text, 2 * TAIL_BYTES);
    }
}
