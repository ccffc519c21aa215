package dev.hexpulse.harness.internal.repeat;

import dev.hexpulse.harness.internal.drawing.DrawingLines;
import java.io.ByteArrayOutputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * The lines that a program has printed, and that no turn has taken yet. One thread writes, and another takes.
 *
 * <p>The simplest bots, such as a contest's first boss, never read and print without end. Such a program is
 * <em>ahead</em>. As under a referee, it then has to wait, and each turn takes only the lines that it expects.
 */
final class AnswerLines extends OutputStream {
    /** After the expected lines, an answer ends once the program has been quiet for this long. */
    static final Duration FOR_A_FURTHER_LINE = Duration.ofMillis(4);

    /** A program that has only just started is slow, so it gets longer to show that it is ahead. */
    private static final Duration FOR_A_FURTHER_LINE_AT_FIRST = Duration.ofMillis(100);

    private static final int MAX_BYTES = 1 << 20;
    private static final int SPARE_LINES_WHEN_AHEAD = 500;

    /** A JVM with a debug agent prints this on standard output. */
    private static final String DEBUG_AGENT_LINE = "Listening for transport ";

    private final ByteArrayOutputStream open = new ByteArrayOutputStream();
    private final Deque<String> lines = new ArrayDeque<>();
    private int heldChars;
    private boolean hasAnswered;
    private boolean hasEnded;
    private boolean isAhead;
    private boolean isDiscarding;

    @Override
    public void write(int b) throws InterruptedIOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws InterruptedIOException {
        try {
            while (isFull() && !isDiscarding) {
                wait();
            }
        } catch (InterruptedException e) {
            throw new InterruptedIOException();
        }
        for (int i = offset; i < offset + length && !isDiscarding && !isTooLong(); i++) {
            if (bytes[i] == '\n') {
                endLine();
            } else {
                open.write(bytes[i]);
            }
        }
        notifyAll();
    }

    private void endLine() {
        String line = open.toString(StandardCharsets.UTF_8).replaceAll("^\\uFEFF|\\r$", "");
        open.reset();
        if (!line.startsWith(DrawingLines.PREFIX) && !line.startsWith(DEBUG_AGENT_LINE)) {
            lines.add(line);
            heldChars += line.length() + 1;
        }
    }

    @Override
    public synchronized void close() {
        if (open.size() > 0 && !isTooLong()) {
            endLine();
        }
        hasEnded = true;
        notifyAll();
    }

    /** Drops all further output, so that the thread that writes can end. */
    synchronized void discardRest() {
        isDiscarding = true;
        notifyAll();
    }

    private boolean isFull() {
        return heldChars > MAX_BYTES;
    }

    /** Tells whether one line has passed 1 MiB. Nothing after it is read. */
    synchronized boolean isTooLong() {
        return open.size() > MAX_BYTES;
    }

    synchronized boolean hasEnded() {
        return hasEnded;
    }

    synchronized boolean isAhead() {
        return isAhead;
    }

    /** Waits for an answer, and returns its lines: none if it has not begun in time. */
    synchronized List<String> take(int expected, Duration forFirst, Duration forLater) throws InterruptedException {
        long giveUp = System.nanoTime() + forFirst.plus(forLater).toNanos();
        int count = -1;
        while (count < lines.size() && System.nanoTime() - giveUp < 0) {
            count = lines.size();
            isAhead |= isFull() || count - expected > SPARE_LINES_WHEN_AHEAD;
            if (count < expected) {
                await(count, count == 0 ? forFirst : forLater);
            } else if (isAhead) {
                break;
            } else {
                await(count, hasAnswered ? FOR_A_FURTHER_LINE : FOR_A_FURTHER_LINE_AT_FIRST);
            }
        }
        List<String> taken = new ArrayList<>();
        while (!lines.isEmpty() && (!isAhead || taken.size() < expected)) {
            heldChars -= lines.getFirst().length() + 1;
            taken.add(lines.removeFirst());
        }
        hasAnswered |= !taken.isEmpty();
        notifyAll();
        return taken;
    }

    private void await(int count, Duration time) throws InterruptedException {
        long deadline = System.nanoTime() + time.toNanos();
        while (lines.size() == count && !hasEnded && !isFull() && !isTooLong() && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
    }
}
