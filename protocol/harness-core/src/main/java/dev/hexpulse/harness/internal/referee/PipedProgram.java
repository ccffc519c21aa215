package dev.hexpulse.harness.internal.referee;

import dev.hexpulse.harness.internal.process.ChildProcess;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A running bot or referee that can never block its caller: writing to it returns at once, and reading has a deadline.
 * Its standard error is left to the caller. One thread at a time may use it.
 */
public final class PipedProgram implements AutoCloseable {
    /** What {@link #read} returns once the program has closed its output. */
    public static final int ENDED = -1;

    /** What {@link #read} returns at the deadline. */
    public static final int TIMED_OUT = -2;

    private static final int MAX_CHUNKS = 16;
    private static final int MAX_LINE_BYTES = 16 << 20;
    private static final long MILLIS_TO_EXIT = 500;
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(1);
    private static final byte[] END = new byte[0];

    /** Every system's pipe holds this much. */
    private static final int PIPE_BYTES = 4_096;

    private static final ExecutorService WRITERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "hexpulse-writer");
        thread.setDaemon(true);
        return thread;
    });

    private final ChildProcess child;
    private final BlockingQueue<byte[]> chunks = new ArrayBlockingQueue<>(MAX_CHUNKS);
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private CompletableFuture<Void> writing = CompletableFuture.completedFuture(null);
    private long bytesSent;
    private byte[] chunk = END;
    private int position;
    private boolean hasEnded;
    private boolean followsCarriageReturn;
    private volatile boolean isClosed;

    /** Starts a program, with further variables in its environment. */
    public PipedProgram(ProgramCommand command, Map<String, String> variables) throws IOException {
        child = ChildProcess.start(command, variables);
        child.copy(child.process().getInputStream(), new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                enqueue(new byte[] {(byte) b});
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                enqueue(Arrays.copyOfRange(bytes, offset, offset + length));
            }

            @Override
            public void close() throws IOException {
                enqueue(END);
            }
        });
    }

    private void enqueue(byte[] bytes) throws IOException {
        try {
            if (!isClosed) {
                chunks.put(bytes);
            }
            if (isClosed) {
                chunks.clear();
            }
        } catch (InterruptedException e) {
            throw new InterruptedIOException();
        }
    }

    /** Sends text as UTF-8. It is dropped if the program has ended, which the next read shows. */
    public void send(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        bytesSent += bytes.length;
        if (bytesSent <= PIPE_BYTES) {
            write(bytes);
        } else if (bytes.length > 0) {
            writing = writing.thenRunAsync(() -> write(bytes), WRITERS);
        }
    }

    private boolean write(byte[] bytes) {
        try {
            child.process().getOutputStream().write(bytes);
            child.process().getOutputStream().flush();
            return true;
        } catch (IOException ended) {
            return false;
        }
    }

    /** Closes the program's input, after all that was sent. */
    public void endInput() {
        writing = writing.thenRun(this::closeInput);
    }

    private boolean closeInput() {
        try {
            child.process().getOutputStream().close();
            return true;
        } catch (IOException ended) {
            return false;
        }
    }

    /**
     * Returns the next byte, {@link #ENDED} or {@link #TIMED_OUT}. Each line end comes as one line feed, whether it is
     * CR, LF or both.
     *
     * @param deadline a time of {@link System#nanoTime()}. What has already arrived is returned even after it
     * @param whileWaiting is run each millisecond
     */
    public int read(long deadline, Runnable whileWaiting) throws InterruptedException {
        while (true) {
            while (position < chunk.length) {
                int next = chunk[position++] & 0xFF;
                boolean isSecondHalf = next == '\n' && followsCarriageReturn;
                followsCarriageReturn = next == '\r';
                if (!isSecondHalf) {
                    return next == '\r' ? '\n' : next;
                }
            }
            if (hasEnded) {
                return ENDED;
            }
            long left = deadline - System.nanoTime();
            byte[] more = chunks.poll(Math.min(left, POLL_NANOS), TimeUnit.NANOSECONDS);
            if (more != null) {
                chunk = more;
                position = 0;
                hasEnded = more == END;
            } else if (left <= 0) {
                return TIMED_OUT;
            } else {
                whileWaiting.run();
            }
        }
    }

    /**
     * Returns the next line without its end, or null at the deadline or the end of the output. A line of over 16 MiB
     * comes in pieces.
     */
    public @Nullable String readLine(long deadline, Runnable whileWaiting) throws InterruptedException {
        if (deadline - System.nanoTime() < 0) {
            return null;
        }
        while (line.size() < MAX_LINE_BYTES) {
            int next = read(deadline, whileWaiting);
            if (next == '\n' || (next == ENDED && line.size() > 0)) {
                break;
            } else if (next < 0) {
                return null;
            }
            line.write(next);
        }
        String text = line.toString(StandardCharsets.UTF_8);
        line.reset();
        return text;
    }

    /** Tells whether a read has come to the end of the output. */
    public boolean hasEnded() {
        return hasEnded;
    }

    /** Waits until there is more to read, or the output ends, but not past the deadline. It takes nothing away. */
    void awaitOutput(long deadline, Runnable whileWaiting) throws InterruptedException {
        if (read(deadline, whileWaiting) >= 0) {
            position--;
            followsCarriageReturn = false;
        }
    }

    /** Says how a program ended whose output has ended, such as "ended with status 1". */
    public String howItEnded() throws InterruptedException {
        return child.process().waitFor(MILLIS_TO_EXIT, TimeUnit.MILLISECONDS)
                ? "ended with status " + child.process().exitValue()
                : "closed its output";
    }

    /** Counts the bytes of standard error that can be read at once. */
    int unreadErrorBytes() {
        try {
            return child.process().getErrorStream().available();
        } catch (IOException closed) {
            return 0;
        }
    }

    /** Returns what the program has written to standard error, up to so many bytes. It never waits. */
    public byte[] readErrors(int max) {
        try {
            return child.process().getErrorStream().readNBytes(Math.min(max, unreadErrorBytes()));
        } catch (IOException closed) {
            return END;
        }
    }

    /** Ends the program and all that it has started. Its standard error can still be read. */
    @Override
    public void close() {
        isClosed = true;
        chunks.clear();
        child.close();
    }
}
