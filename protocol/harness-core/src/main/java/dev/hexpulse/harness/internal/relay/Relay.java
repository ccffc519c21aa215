package dev.hexpulse.harness.internal.relay;

import dev.hexpulse.harness.internal.drawing.DrawLineFilter;
import dev.hexpulse.harness.internal.process.StreamDrain;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Passes bytes between a referee and one bot, and logs each piece with its time. An event of the log is its kind, its
 * {@link System#nanoTime()}, its length and its bytes.
 *
 * <p>An answer is passed on only after all standard error that the bot wrote before it. So if the referee stops reading
 * standard error, the answer is held up, just as the bot itself would be without a relay.
 *
 * <p>It can run in a JVM of its own that has only the classes of {@link #CLASSES}, so it must use no others.
 */
public final class Relay {
    static final List<Class<?>> CLASSES = List.of(Relay.class, DrawLineFilter.class, StreamDrain.class);

    static final byte INPUT = 'I';
    static final byte OUTPUT = 'O';
    static final byte STDERR = 'E';

    /** The referee's pipe has taken the standard error of the event before. */
    static final byte STDERR_TAKEN = 'T';

    static final byte DRAWING = 'D';

    /** A bot that prints without end must not fill the disk. */
    private static final int MAX_LOGGED_FOR_AN_INPUT = 4 << 20;

    private static final int EVENT_HEAD_BYTES = 1 + Long.BYTES + Integer.BYTES;
    private static final int BUFFER_BYTES = 1 << 16;

    private final OutputStream log;
    private int loggedSinceInput;

    Relay(OutputStream log) {
        this.log = log;
    }

    /** Takes the file of the log and then the bot's command, and exits with the bot's status. */
    public static void main(String[] args) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(List.of(args).subList(1, args.length));
        command.environment().put("HEXPULSE_DRAW", "1");
        Process bot = command.start();
        Runtime.getRuntime().addShutdownHook(new Thread(bot::destroyForcibly));
        Relay relay = new Relay(new FileOutputStream(args[0]));
        StreamDrain stderr = relay.stderr(bot.getErrorStream(), new FileOutputStream(FileDescriptor.err));
        start(() -> relay.passInput(new FileInputStream(FileDescriptor.in), bot.getOutputStream()));
        start(() -> stderr.runUntil(millis -> bot.waitFor(millis, TimeUnit.MILLISECONDS)));
        relay.passOutput(bot.getInputStream(), new FileOutputStream(FileDescriptor.out), stderr);
        int status = bot.waitFor();
        stderr.drain();
        System.exit(status);
    }

    static Thread start(Runnable work) {
        Thread thread = new Thread(work, "hexpulse-relay");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Runs until either side has closed its end, and then closes the other. */
    void passInput(InputStream referee, OutputStream bot) {
        byte[] buffer = new byte[BUFFER_BYTES];
        try (referee;
                bot) {
            for (int count = referee.read(buffer); count >= 0; count = referee.read(buffer)) {
                log(INPUT, buffer, 0, count);
                bot.write(buffer, 0, count);
                bot.flush();
            }
        } catch (IOException ignored) {
            // The bot has ended, which the referee notices by itself.
        }
    }

    /** Runs until either side has closed its end, and then closes the other. */
    void passOutput(InputStream bot, OutputStream referee, StreamDrain stderr) {
        byte[] buffer = new byte[BUFFER_BYTES];
        try (bot;
                OutputStream lines = new DrawLineFilter(logging(OUTPUT, referee), drawings())) {
            for (int count = bot.read(buffer); count >= 0; count = bot.read(buffer)) {
                stderr.drain();
                lines.write(buffer, 0, count);
            }
            stderr.drain();
        } catch (IOException ignored) {
            // The referee has stopped reading, which the bot notices by itself.
        }
    }

    /** Returns what passes on the bot's standard error whenever it is run. */
    StreamDrain stderr(InputStream bot, OutputStream referee) {
        return new StreamDrain(bot, new DrawLineFilter(logging(STDERR, referee), drawings()));
    }

    private OutputStream drawings() {
        return logging(DRAWING, OutputStream.nullOutputStream());
    }

    /** Logs before it writes, so that the log has each cause before its effect. */
    private OutputStream logging(byte kind, OutputStream to) {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                log(kind, bytes, offset, length);
                if (kind == STDERR) {
                    writeLines(to, bytes, offset, length);
                    log(STDERR_TAKEN, bytes, 0, 0);
                } else {
                    to.write(bytes, offset, length);
                }
            }

            @Override
            public void close() throws IOException {
                to.close();
            }
        };
    }

    /** How much a pipe holds depends on the sizes of the writes, and most bots write a line at a time. */
    private static void writeLines(OutputStream to, byte[] bytes, int offset, int length) throws IOException {
        int start = offset;
        for (int at = offset; at < offset + length; at++) {
            if (bytes[at] == '\n' || at == offset + length - 1) {
                to.write(bytes, start, at + 1 - start);
                start = at + 1;
            }
        }
    }

    private synchronized void log(byte kind, byte[] bytes, int offset, int length) {
        if (kind != INPUT && loggedSinceInput > MAX_LOGGED_FOR_AN_INPUT) {
            return;
        }
        loggedSinceInput = kind == INPUT ? 0 : loggedSinceInput + EVENT_HEAD_BYTES + length;
        ByteBuffer event = ByteBuffer.allocate(EVENT_HEAD_BYTES + length);
        event.put(kind).putLong(System.nanoTime()).putInt(length).put(bytes, offset, length);
        try {
            log.write(event.array());
        } catch (IOException ignored) {
            // A full disk must not change the round. The log then ends early.
        }
    }
}
