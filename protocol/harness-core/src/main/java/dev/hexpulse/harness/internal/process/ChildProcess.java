package dev.hexpulse.harness.internal.process;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/**
 * A running program that ends, with all that it has started, when this is closed or the JVM exits.
 *
 * <p>The JDK finds a process's descendants only while their parents live. So each child also gets a variable of its own
 * in its environment, which orphans inherit, and by which they are found where there is a {@code /proc}.
 */
public final class ChildProcess implements AutoCloseable {
    /** Starts the name of the variable that marks each child of this JVM. */
    static final String MARKER_PREFIX =
            "HEXPULSE_CHILD_" + ProcessHandle.current().pid() + "_";

    private static final Path PROC = Path.of("/proc");
    private static final int MAX_SWEEPS = 20;
    private static final long MILLIS_TO_DIE = 2_000;
    private static final AtomicLong COUNT = new AtomicLong();
    private static final Set<ChildProcess> LIVING = ConcurrentHashMap.newKeySet();
    private static final ReadWriteLock STARTING = new ReentrantReadWriteLock();
    private static final ExecutorService READERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "hexpulse-reader");
        thread.setDaemon(true);
        return thread;
    });

    /** The statuses of a process that SIGHUP, SIGINT or SIGTERM has ended, and that of Ctrl-C on Windows. */
    private static final Set<Integer> SIGNALLED = Set.of(129, 130, 143, 0xC000013A);

    private static final long MILLIS_AFTER_A_SIGNAL = 1_000;
    private static final long MILLIS_AFTER_A_FAILURE = 100;
    private static final CountDownLatch EXITING = new CountDownLatch(1);

    /** Until this time of {@link System#nanoTime()}, a signal that has ended a child may still reach the JVM. */
    private static volatile long signalDueBy = System.nanoTime();

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(ChildProcess::endAll, "hexpulse-children"));
        } catch (IllegalStateException shuttingDown) {
            EXITING.countDown();
        }
    }

    private final Process process;
    private final String marker;
    private final List<Future<?>> readers = new CopyOnWriteArrayList<>();

    private ChildProcess(Process process, String marker) {
        this.process = process;
        this.marker = marker;
    }

    /** Starts a program, with further variables in its environment. A failure says which, and why. */
    public static ChildProcess start(ProgramCommand program, Map<String, String> variables) throws IOException {
        try {
            return startUnlessExiting(program, variables);
        } catch (IOException e) {
            // Ctrl-C also ends the JDK's helper that starts programs. The caller must be able to tell that case.
            try {
                requireNotExiting(true);
            } catch (InterruptedException interrupt) {
                Thread.currentThread().interrupt();
            }
            throw e;
        }
    }

    private static ChildProcess startUnlessExiting(ProgramCommand program, Map<String, String> variables)
            throws IOException {
        String marker = MARKER_PREFIX + COUNT.incrementAndGet();
        ProcessBuilder builder = new ProcessBuilder(program.words());
        builder.environment().putAll(variables);
        builder.environment().put(marker, "1");
        STARTING.readLock().lock();
        try {
            if (isExiting()) {
                throw new IOException("the JVM is exiting");
            }
            ChildProcess child = new ChildProcess(builder.start(), marker + "=");
            LIVING.add(child);
            return child;
        } catch (IOException e) {
            String cause =
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage());
            throw new IOException(
                    "cannot start " + program + " ("
                            + cause.replaceFirst("error=\\d+, ", "").strip() + "); check its name and folder",
                    e);
        } finally {
            STARTING.readLock().unlock();
        }
    }

    /** Ends all children for good, for a JVM that is about to stop. */
    public static void endAll() {
        STARTING.writeLock().lock();
        try {
            EXITING.countDown();
        } finally {
            STARTING.writeLock().unlock();
        }
        LIVING.forEach(ChildProcess::close);
    }

    /** Tells whether children are being ended, so that what they answer no longer means anything. */
    public static boolean isExiting() {
        return EXITING.getCount() == 0;
    }

    /**
     * Throws if the JVM is exiting, so that a round whose programs were ended is not taken for a result. Ctrl-C goes to
     * the whole process group, and often ends a program before the JVM notices. So after a failure this waits briefly.
     */
    public static void requireNotExiting(boolean hasFailed) throws InterruptedException {
        long millis = Math.max(MILLIS_AFTER_A_FAILURE, TimeUnit.NANOSECONDS.toMillis(signalDueBy - System.nanoTime()));
        if (hasFailed ? EXITING.await(millis, TimeUnit.MILLISECONDS) : isExiting()) {
            throw new InterruptedException("the programs were ended with the JVM");
        }
    }

    /** Returns the process, for its streams and its status. */
    public Process process() {
        return process;
    }

    /** Copies one of its outputs on another thread, so that it never waits for us. Closing waits for the copy. */
    public void copy(InputStream output, OutputStream sink) {
        readers.add(READERS.submit(() -> {
            try (sink) {
                return output.transferTo(sink);
            }
        }));
    }

    /**
     * Copies its standard error like {@link #copy}, and returns what copies at once all that has been written so far.
     * Run that after an answer, so that the text goes to the right turn. A thread that waits in a read could still hold
     * some of it, so this one polls.
     */
    public Runnable copyStderr(OutputStream sink) {
        StreamDrain drain = new StreamDrain(process.getErrorStream(), sink);
        readers.add(READERS.submit(() -> {
            try (sink) {
                drain.runUntil(millis -> process.waitFor(millis, TimeUnit.MILLISECONDS));
                return true;
            }
        }));
        return drain::drain;
    }

    @Override
    public synchronized void close() {
        if (!LIVING.contains(this)) {
            return;
        }
        List<ProcessHandle> family = new ArrayList<>();
        if (process.isAlive()) {
            family.add(process.toHandle());
            process.descendants().forEach(family::add);
        } else if (SIGNALLED.contains(process.exitValue())) {
            signalDueBy = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(MILLIS_AFTER_A_SIGNAL);
        }
        for (int sweep = 0; sweep < MAX_SWEEPS && (sweep == 0 || !family.isEmpty()); sweep++) {
            // Killing through the handle leaves the streams open, so that last words are still read.
            family.forEach(ProcessHandle::destroyForcibly);
            family = marked();
            if (sweep > 0 && !family.isEmpty()) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(sweep));
            }
        }
        awaitEnd();
        LIVING.remove(this);
    }

    private void awaitEnd() {
        try {
            process.waitFor(MILLIS_TO_DIE, TimeUnit.MILLISECONDS);
            for (Future<?> reader : readers) {
                reader.get(MILLIS_TO_DIE, TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException e) {
            readers.forEach(reader -> reader.cancel(true));
        }
    }

    /** Only processes that are younger than this one can be its own, so the others are not read. */
    private List<ProcessHandle> marked() {
        List<ProcessHandle> found = new ArrayList<>();
        String[] names = PROC.toFile().list();
        String load = read(PROC.resolve("loadavg")).strip();
        String newest = load.substring(load.lastIndexOf(' ') + 1);
        boolean idsWrapped = !newest.matches("[1-9]\\d*") || Long.parseLong(newest) < process.pid();
        for (String name : names == null ? new String[0] : names) {
            if (Character.isDigit(name.charAt(0))
                    && (idsWrapped || Long.parseLong(name) > process.pid())
                    && read(PROC.resolve(name).resolve("environ")).contains(marker)) {
                ProcessHandle.of(Long.parseLong(name)).ifPresent(found::add);
            }
        }
        return found;
    }

    private static String read(Path file) {
        try (InputStream in = new FileInputStream(file.toFile())) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        } catch (IOException goneOrNotOurs) {
            return "";
        }
    }
}
