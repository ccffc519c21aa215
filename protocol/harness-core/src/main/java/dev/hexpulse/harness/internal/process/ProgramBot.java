package dev.hexpulse.harness.internal.process;

import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.game.TextForm;
import dev.hexpulse.harness.internal.drawing.DrawLineFilter;
import dev.hexpulse.harness.internal.drawing.DrawingBuffer;
import dev.hexpulse.harness.internal.drawing.DrawingLines;
import dev.hexpulse.harness.internal.invocation.BotFailure;
import dev.hexpulse.json.internal.Excerpt;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A program on standard input and output, as a bot. It reads and writes on the caller's thread, so the caller's time
 * limit covers both. A late answer is still read, and dropped, so that the next one belongs to its own turn.
 *
 * @param <V> what it sees
 * @param <A> what it answers
 */
public final class ProgramBot<V, A> implements Strategy<V, A>, Closeable {
    private static final int MAX_ANSWER_BYTES = 1 << 20;
    private static final int MILLIS_TO_EXIT = 20;

    private static final byte[] DRAW = DrawingLines.PREFIX.getBytes(StandardCharsets.US_ASCII);

    private final DrawingBuffer drawings = new DrawingBuffer();
    private final TextForm<V, A> form;
    private final ChildProcess child;
    private final OutputCapture errors;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final ProgramTraffic traffic = new ProgramTraffic();
    private final Runnable flushStderr;
    private boolean first = true;
    private volatile boolean hasAnswered;
    private @Nullable BotFailure end;

    /**
     * Starts the program, whose standard error goes to the log. A variable in its environment tells it whether drawings
     * are wanted.
     */
    public ProgramBot(ProgramCommand program, TextForm<V, A> form, OutputStream log, boolean isSeen)
            throws IOException {
        this.form = form;
        errors = new OutputCapture(0, log);
        try {
            child = ChildProcess.start(program, isSeen ? DrawingLines.ASK : Map.of());
        } catch (IOException e) {
            errors.close();
            throw e;
        }
        flushStderr = child.copyStderr(new DrawLineFilter(errors, drawings.input()));
    }

    @Override
    public A act(V view) {
        if (end != null) {
            throw end;
        }
        send(form.write(view, first));
        first = false;
        List<String> lines = new ArrayList<>();
        int room = MAX_ANSWER_BYTES;
        while (!form.isWhole(view, lines)) {
            String text = readLine(room);
            if (text.startsWith(DrawingLines.PREFIX)) {
                drawings.add(text);
            } else {
                lines.add(text);
                traffic.received(text);
                room -= line.size() + 1;
            }
        }
        hasAnswered = true;
        try {
            return form.read(view, lines);
        } catch (RuntimeException e) {
            throw new BotFailure(
                    "answered '" + Excerpt.of(String.join(" | ", lines), 200) + "', which cannot be read: "
                            + Excerpt.of(String.valueOf(e.getMessage()), 200),
                    "gave an answer that cannot be read",
                    e);
        }
    }

    /** Returns the drawing lines that it has printed on either output since the last call. Any thread may call it. */
    public String takeDrawings() {
        flushStderr();
        return drawings.take();
    }

    /** Tells whether no whole answer has come yet. Any thread may call it. */
    public boolean isSilent() {
        return !hasAnswered;
    }

    /** Returns what it is sent and what it answers, for a transcript. */
    public ProgramTraffic traffic() {
        return traffic;
    }

    /** Passes all that it has written to standard error so far to its log. Any thread may call it. */
    public void flushStderr() {
        flushStderr.run();
    }

    private boolean send(String text) {
        traffic.sent(text);
        try {
            OutputStream in = child.process().getOutputStream();
            in.write((text.isEmpty() || text.endsWith("\n") ? text : text + "\n").getBytes(StandardCharsets.UTF_8));
            in.flush();
            return true;
        } catch (IOException closed) {
            // It may have answered without reading. If it has ended, the read says so.
            return false;
        }
    }

    private String readLine(int room) {
        line.reset();
        boolean isDrawing = false;
        try {
            InputStream out = child.process().getInputStream();
            for (int next = out.read(); next != '\n' && (next >= 0 || line.size() == 0); next = out.read()) {
                if (next < 0) {
                    throw stop(howItEnded());
                } else if (!isDrawing && line.size() >= room) {
                    throw stop("wrote an answer past the limit of 1 MiB");
                } else if (line.size() < MAX_ANSWER_BYTES) {
                    line.write(next);
                }
                isDrawing |= line.size() == DRAW.length && Arrays.equals(line.toByteArray(), DRAW);
            }
        } catch (IOException e) {
            throw stop(howItEnded());
        }
        if (room <= 0) {
            throw stop("wrote an answer past the limit of 1 MiB");
        }
        String text = line.toString(StandardCharsets.UTF_8);
        return text.substring(text.startsWith("\uFEFF") ? 1 : 0, text.length() - (text.endsWith("\r") ? 1 : 0));
    }

    private String howItEnded() {
        try {
            return child.process().waitFor(MILLIS_TO_EXIT, TimeUnit.MILLISECONDS)
                    ? "ended with status " + child.process().exitValue()
                    : "closed its output";
        } catch (InterruptedException cutOff) {
            Thread.currentThread().interrupt();
            return "closed its output";
        }
    }

    private BotFailure stop(String cause) {
        child.close();
        end = new BotFailure(cause, errors.tail().isEmpty() ? "" : "; its standard error ends: " + errors.tail());
        return end;
    }

    /** Ends the program and its children, and fails if its log could not be written. */
    @Override
    public void close() throws IOException {
        child.close();
        errors.requireCopied();
    }
}
