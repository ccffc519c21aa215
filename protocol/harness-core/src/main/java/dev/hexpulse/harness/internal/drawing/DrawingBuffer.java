package dev.hexpulse.harness.internal.drawing;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/**
 * Collects the drawing lines of one turn from both outputs of a program. The line at which it is full is cut, so that
 * the reader warns of it. It is thread-safe.
 */
public final class DrawingBuffer {
    private static final int MAX_BYTES = 4 << 20;

    private final ByteArrayOutputStream fromStderr = new ByteArrayOutputStream();
    private final ByteArrayOutputStream fromStdout = new ByteArrayOutputStream();

    /** Returns the stream for the lines on standard error, which may come in pieces. */
    public OutputStream input() {
        return new OutputStream() {
            @Override
            public void write(int b) {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                append(fromStderr, bytes, offset, length);
            }
        };
    }

    /** Adds a whole line of standard output, given without its line end. */
    public void add(String line) {
        byte[] bytes = (line + "\n").getBytes(StandardCharsets.UTF_8);
        append(fromStdout, bytes, 0, bytes.length);
    }

    private synchronized void append(ByteArrayOutputStream to, byte[] bytes, int offset, int length) {
        to.write(bytes, offset, Math.min(length, MAX_BYTES - to.size()));
    }

    /** Returns the lines since the last call. */
    public synchronized String take() {
        String lines = fromStderr.toString(StandardCharsets.UTF_8) + "\n" + fromStdout.toString(StandardCharsets.UTF_8);
        fromStderr.reset();
        fromStdout.reset();
        return lines;
    }
}
