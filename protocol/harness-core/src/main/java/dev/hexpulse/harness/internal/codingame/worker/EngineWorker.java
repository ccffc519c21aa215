package dev.hexpulse.harness.internal.codingame.worker;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.TimeZone;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * The main class of a referee's JVM. It plays one round after another, and speaks the engine's own protocol on its
 * standard streams. The harness takes the part of the engine's runner, and starts the bots.
 */
public final class EngineWorker {
    private EngineWorker() {}

    /** Plays until its input ends. It then stops at once, even if the referee hangs. */
    public static void main(String[] args) throws InterruptedException {
        PrintStream harness = new PrintStream(
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), false, StandardCharsets.UTF_8);
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        BlockingQueue<byte[]> round = new LinkedBlockingQueue<>();
        try {
            while (true) {
                EngineMessage message = EngineMessage.read(() -> nextLine(in));
                if (message.name().equals(EngineMessage.INIT)) {
                    round = new LinkedBlockingQueue<>();
                    EngineGame game = new EngineGame(round, harness);
                    new Thread(() -> play(game, harness), "referee").start();
                }
                round.add(message.toString().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException harnessIsGone) {
            Runtime.getRuntime().halt(0);
        }
    }

    private static String nextLine(BufferedReader in) throws IOException {
        String line = in.readLine();
        if (line == null) {
            throw new EOFException();
        }
        return line;
    }

    /** The JDK's own static state cannot be loaded anew, so what a game may set of it is put back. */
    private static void play(EngineGame game, PrintStream harness) {
        Properties properties = (Properties) System.getProperties().clone();
        Locale locale = Locale.getDefault();
        PrintStream log = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8) {
            @Override
            public void close() {
                flush();
            }
        };
        System.setIn(InputStream.nullInputStream());
        System.setOut(log);
        System.setErr(log);
        Set<Thread> threads = threads();
        ClassLoader loader = new GameClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            game.play(loader);
            System.setProperties(properties);
            Locale.setDefault(locale);
            TimeZone.setDefault(null);
            // A thread that the game has left running could still change the next round.
            harness.print(EngineMessage.of(EngineMessage.DONE, threads.containsAll(threads())));
        } catch (ReflectiveOperationException | RuntimeException | Error e) {
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            harness.print(new EngineMessage(
                    EngineMessage.FAIL, trace.toString().lines().toList()));
        }
        harness.flush();
    }

    private static Set<Thread> threads() {
        Thread[] all = new Thread[2 * Thread.activeCount() + 1];
        return Set.of(Arrays.copyOf(all, Thread.enumerate(all)));
    }
}
