package dev.hexpulse.harness.internal.terminal;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Ends the JVM once nothing keeps it alive but threads that bots have left behind. The caller's {@code main} runs to
 * its end first, and so does every thread that it starts itself.
 */
public final class LeftoverThreads {
    private static final long MILLIS_BETWEEN_LOOKS = 50;

    private final Set<Thread> before = holdingTheJvm();

    /** Ends a command that was started after this was made: at once if it failed, and otherwise after {@code main}. */
    public void finish(int status) {
        if (status != 0) {
            System.exit(status);
        }
        Set<Thread> left = holdingTheJvm();
        left.removeIf(thread -> before.contains(thread) && !isIdlePool(thread));
        if (!left.isEmpty()) {
            Thread reaper = new Thread(() -> exitWhenOnly(left), "hexpulse-leftovers");
            reaper.setDaemon(true);
            reaper.start();
        }
    }

    private void exitWhenOnly(Set<Thread> left) {
        while (!holdingTheJvm().stream()
                .allMatch(thread -> left.contains(thread) && (!before.contains(thread) || isIdlePool(thread)))) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(MILLIS_BETWEEN_LOOKS));
        }
        System.exit(0);
    }

    private static Set<Thread> holdingTheJvm() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !thread.isDaemon() && !thread.getName().equals("DestroyJavaVM"))
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** A pool or a timer in a static field has its threads before any command starts. */
    private static boolean isIdlePool(Thread thread) {
        return thread.getState() == Thread.State.WAITING
                && Stream.of(thread.getStackTrace())
                        .allMatch(frame -> frame.getClassName().matches("(java|jdk)\\..*"));
    }
}
