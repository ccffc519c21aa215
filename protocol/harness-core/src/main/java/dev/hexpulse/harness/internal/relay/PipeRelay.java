package dev.hexpulse.harness.internal.relay;

import dev.hexpulse.harness.internal.process.StreamDrain;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Runs a {@link Relay} inside this JVM, on Linux, so that the bot need not wait for another JVM to start. The referee
 * starts a shell, which starts the bot on named pipes. This class opens the referee's own pipes through {@code /proc}.
 */
final class PipeRelay implements Closeable {
    /** The named pipes that the caller must make in the seat's folder. */
    static final List<String> PIPES = List.of("pids", "in", "out", "err", "done");

    /**
     * The shell's part, where {@code $d} is the seat's folder. The shell outlives the bot until the last output has
     * been passed on, since a referee may stop reading as soon as the process that it started has ended.
     */
    static final String SCRIPT = """
            if [ -p "$d/pids" ] && [ -p /proc/$$/fd/0 ] && [ -p /proc/$$/fd/1 ] && [ ! -S /proc/$$/fd/2 ]; then
              exec 7<&0 8>&1 9>&2
              echo $$ >"$d/pids"
              exec 3<"$d/in" 4>"$d/out" 5>"$d/err" 6<"$d/done" 7<&- 8>&- 9>&-
              (export HEXPULSE_DRAW=1; exec "$@") <&3 >&4 2>&5 3<&- 4>&- 5>&- 6<&- &
              exec 3<&- 4>&- 5>&- <&- >/dev/null 2>&1
              echo $! >"$d/pids"
              wait $!
              status=$?
              read -r line <&6
              exit $status
            fi
            """;

    private static final long MILLIS_TO_END = 2_000;

    private final Path folder;
    private final RandomAccessFile pids;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread thread;

    /** Waits on another thread for the referee to start the shell. */
    PipeRelay(Path folder) throws IOException {
        this.folder = folder;
        // A named pipe that is opened for reading and writing does not wait for the other side.
        pids = new RandomAccessFile(file("pids"), "rw");
        thread = Relay.start(this::run);
    }

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    private void run() {
        try {
            Optional<ProcessHandle> shell = nextProcess();
            if (shell.isPresent()) {
                relay(shell.get());
            }
        } catch (IOException | InterruptedException ignored) {
            // The referee has ended the shell before the bot started, so there is nothing to pass on.
        }
    }

    private Optional<ProcessHandle> nextProcess() throws IOException {
        String line = Objects.requireNonNullElse(pids.readLine(), "");
        return line.isEmpty() ? Optional.empty() : ProcessHandle.of(Long.parseLong(line));
    }

    private void relay(ProcessHandle shell) throws IOException, InterruptedException {
        String descriptors = "/proc/" + shell.pid() + "/fd/";
        // The named pipes are opened in the same order as in the script.
        try (OutputStream log = new FileOutputStream(file(BotRelays.LOG));
                InputStream fromReferee = new FileInputStream(descriptors + 7);
                OutputStream toReferee = new FileOutputStream(descriptors + 8);
                OutputStream errToReferee = new FileOutputStream(descriptors + 9, true);
                OutputStream toBot = new FileOutputStream(file("in"));
                InputStream fromBot = new FileInputStream(file("out"));
                InputStream errFromBot = new FileInputStream(file("err"));
                OutputStream done = new FileOutputStream(file("done"))) {
            Relay relay = new Relay(log);
            StreamDrain stderr = relay.stderr(errFromBot, errToReferee);
            Thread input = Relay.start(() -> relay.passInput(fromReferee, toBot));
            Thread output = Relay.start(() -> {
                try (done) {
                    relay.passOutput(fromBot, toReferee, stderr);
                } catch (IOException ignored) {
                    // The shell has ended already.
                }
            });
            Optional<ProcessHandle> bot = nextProcess();
            stderr.runUntil(millis -> closed.await(millis, TimeUnit.MILLISECONDS) || !shell.isAlive());
            // A referee that ends the shell means to end the bot.
            bot.ifPresent(ProcessHandle::destroyForcibly);
            output.join(MILLIS_TO_END);
            if (closed.getCount() == 0) {
                input.join(MILLIS_TO_END);
            }
        }
    }

    /** Call it when the referee and the bot have ended. It returns when the log is whole. */
    @Override
    public void close() throws IOException {
        closed.countDown();
        try (pids) {
            pids.writeBytes("\n\n");
            long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(MILLIS_TO_END);
            for (thread.join(1); thread.isAlive() && System.nanoTime() < deadline; thread.join(1)) {
                // The thread may be waiting to open a pipe whose other side has been ended.
                for (String pipe : PIPES) {
                    new RandomAccessFile(file(pipe), "rw").close();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
