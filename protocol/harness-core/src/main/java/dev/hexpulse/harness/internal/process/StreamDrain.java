package dev.hexpulse.harness.internal.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Copies an output of a process without ever waiting in a read. It is thread-safe. */
public final class StreamDrain {
    /** Waits for the end of a process. */
    @FunctionalInterface
    public interface End {
        /** Waits for at most this time, and tells whether the process has ended. */
        boolean await(long millis) throws InterruptedException;
    }

    private static final long MAX_PAUSE_MILLIS = 4;
    private static final int TRIES_WITHOUT_A_PAUSE = 50;

    private final InputStream from;
    private final OutputStream to;
    private final byte[] buffer = new byte[1 << 16];

    /** Takes both streams, and closes neither. */
    public StreamDrain(InputStream from, OutputStream to) {
        this.from = from;
        this.to = to;
    }

    /** Copies what is there now, and returns the number of bytes. */
    public synchronized int drain() {
        int copied = 0;
        try {
            for (int waiting = from.available(); copied < waiting; ) {
                int count = from.read(buffer, 0, Math.min(buffer.length, waiting - copied));
                if (count < 0) {
                    break;
                }
                to.write(buffer, 0, count);
                copied += count;
            }
        } catch (IOException closed) {
            return 0;
        }
        return copied;
    }

    /** Polls until the process has ended. It does not pause after much output, so that a full pipe stalls only once. */
    public void runUntil(End end) {
        int tries = 0;
        long pause = MAX_PAUSE_MILLIS;
        try {
            while (!end.await(tries > 0 ? 0 : pause)) {
                int copied = drain();
                tries = copied >= buffer.length / 4 ? TRIES_WITHOUT_A_PAUSE : Math.max(0, tries - 1);
                pause = copied > 0 ? 1 : Math.min(MAX_PAUSE_MILLIS, pause + 1);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        drain();
    }
}
