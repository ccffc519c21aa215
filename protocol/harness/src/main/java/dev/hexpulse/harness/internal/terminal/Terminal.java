package dev.hexpulse.harness.internal.terminal;

import dev.hexpulse.json.internal.Excerpt;
import java.io.Console;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** Where a command writes: results on one stream, and messages and one line of progress on the other. */
public final class Terminal {
    private static final int LONGEST_MESSAGE = 8_000;
    private static final long MILESTONES = 5;

    private final PrintStream out;
    private final PrintStream err;
    private final boolean live;
    private int statusWidth;
    private long statusShownAt;

    /** Takes standard output and standard error, or what stands in for them. */
    public Terminal(PrintStream out, PrintStream err) {
        this.out = out;
        this.err = err;
        live = err.equals(System.err)
                && Optional.ofNullable(System.console())
                        .filter(Terminal::isTerminal)
                        .isPresent();
    }

    /** Some JDKs give a console even when output is redirected; those can be asked, by a method that 17 lacks. */
    private static boolean isTerminal(Console console) {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    /** Returns where results go. */
    public PrintStream out() {
        return out;
    }

    /** Returns a stream that passes a child's bytes to the messages or to the results. Closing it closes neither. */
    public OutputStream unclosed(boolean isMessage) {
        PrintStream to = isMessage ? err : out;
        return new FilterOutputStream(to) {
            @Override
            public void write(byte[] bytes, int offset, int length) {
                to.write(bytes, offset, length);
                to.flush();
            }

            @Override
            public void close() {
                to.flush();
            }
        };
    }

    /** Prints a result, or fails the command. */
    public void result(String text) {
        resultIfPossible(text);
        requireWritten();
    }

    /** Like {@link #result}, for a bot's answer. It is written in UTF-8, as bots write it, whatever the locale. */
    public synchronized void answer(String text) {
        clearStatus();
        out.writeBytes((text + System.lineSeparator()).getBytes(StandardCharsets.UTF_8));
        requireWritten();
    }

    /** For a live game, which goes on regardless. The command still fails at its end. */
    public synchronized void resultIfPossible(String text) {
        clearStatus();
        out.println(text);
        out.flush();
    }

    /** Fails the command if any result was lost. */
    public void requireWritten() {
        if (out.checkError()) {
            throw new UncheckedIOException(new IOException(
                    "standard output cannot be written; check that the disk has room, and that its reader still runs"));
        }
    }

    /** Prints one line, whatever characters the user's own text brought into it. */
    public synchronized void message(String text) {
        clearStatus();
        err.println(Excerpt.of(text, LONGEST_MESSAGE));
    }

    /**
     * Rewrites the status line on a terminal. In a log, where nothing can be rewritten, only milestones are printed.
     */
    public synchronized void status(String text, boolean milestone) {
        long now = System.nanoTime();
        if (live && (milestone || now - statusShownAt > TimeUnit.MILLISECONDS.toNanos(50))) {
            String line = Excerpt.of(text, LONGEST_MESSAGE);
            err.print("\r" + line + " ".repeat(Math.max(0, statusWidth - line.length())));
            err.flush();
            statusWidth = line.length();
            statusShownAt = now;
        } else if (milestone) {
            message(text);
        }
    }

    /** Shows the status of a round. {@code lastTurn} is 0 if it is not known. */
    public void roundProgress(int turn, int lastTurn, long bestScore) {
        status(
                "turn " + turn + (lastTurn == 0 ? "" : " of " + lastTurn) + ", best score " + bestScore,
                lastTurn > 0 && turn * MILESTONES / lastTurn > (turn - 1) * MILESTONES / lastTurn);
    }

    private void clearStatus() {
        if (statusWidth > 0) {
            err.print("\r" + " ".repeat(statusWidth) + "\r");
            err.flush();
            statusWidth = 0;
        }
    }

    /** Runs bots while what they print goes to the log, so that it cannot spoil a result that a program will read. */
    public <T> T withBotOutputDiverted(Callable<T> work) throws Exception {
        PrintStream original = System.out;
        System.setOut(err);
        try {
            return work.call();
        } finally {
            System.setOut(original);
        }
    }
}
