package dev.hexpulse.harness.internal.invocation;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * While one is open, what a bot in Java prints to {@code System.err} on the thread of its call is also copied to that
 * bot's own stream. Everything still reaches the original stream.
 */
public final class StderrTee implements AutoCloseable {
    private static final ThreadLocal<OutputStream> COPY = new ThreadLocal<>();
    private static int open;
    private static @Nullable PrintStream original;
    private static @Nullable PrintStream installed;

    private StderrTee() {}

    /** Replaces {@code System.err}, unless another round has done so. Close it exactly once. */
    public static synchronized StderrTee open() {
        if (open++ == 0) {
            PrintStream before = System.err;
            original = before;
            installed = new PrintStream(splitter(before), true, StandardCharsets.UTF_8);
            System.setErr(installed);
        }
        return new StderrTee();
    }

    private static OutputStream splitter(PrintStream before) {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                OutputStream copy = COPY.get();
                if (copy != null) {
                    copy.write(bytes, offset, length);
                }
                // As text, since the original stream may have another encoding.
                before.print(new String(bytes, offset, length, StandardCharsets.UTF_8));
            }

            @Override
            public void flush() {
                before.flush();
            }
        };
    }

    /** Sets where this thread's text is copied to; null for nowhere. */
    static void copyTo(@Nullable OutputStream copy) {
        if (copy == null) {
            COPY.remove();
        } else {
            COPY.set(copy);
        }
    }

    @Override
    public void close() {
        synchronized (StderrTee.class) {
            if (--open == 0 && System.err.equals(installed)) {
                System.setErr(original);
            }
        }
    }
}
