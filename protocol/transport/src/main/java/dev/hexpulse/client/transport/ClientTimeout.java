package dev.hexpulse.client.transport;

import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Disconnects a client of a {@link JsonServer} that is too slow at sending its request or reading the reply. The JDK's
 * own limits cannot be used, since they count the time in the route too. It interrupts the thread that waits for the
 * client, which closes that connection's channel.
 */
final class ClientTimeout {
    /** Shared by all servers. Its thread ends after a minute without work. */
    private static final ScheduledThreadPoolExecutor SCHEDULER = scheduler();

    private static final ThreadLocal<Timer> TIMERS = new ThreadLocal<>();

    private final Duration limit;

    ClientTimeout(Duration limit) {
        this.limit = limit;
    }

    private static ScheduledThreadPoolExecutor scheduler() {
        ScheduledThreadPoolExecutor scheduler = new ScheduledThreadPoolExecutor(1, task -> {
            Thread thread = new Thread(task, "hexpulse-server-timeout");
            thread.setDaemon(true);
            return thread;
        });
        scheduler.setRemoveOnCancelPolicy(true);
        scheduler.setKeepAliveTime(1, TimeUnit.MINUTES);
        scheduler.allowCoreThreadTimeOut(true);
        return scheduler;
    }

    /** Runs a task of the JDK's server with the time limit on. The task begins by reading the request's headers. */
    void run(Runnable exchange) {
        start();
        try {
            exchange.run();
        } finally {
            stop();
        }
    }

    /** Starts or restarts the time limit for the client that this thread serves. */
    void start() {
        stop();
        Timer timer = new Timer();
        timer.schedule(limit);
        TIMERS.set(timer);
    }

    /** Stops the time limit for this thread, and clears the interrupt if the limit has caused one. */
    void stop() {
        Timer timer = TIMERS.get();
        if (timer != null) {
            TIMERS.remove();
            timer.cancel();
        }
    }

    private static final class Timer {
        private final Thread thread = Thread.currentThread();
        private @Nullable Future<?> pending;
        private boolean hasInterrupted;

        synchronized void schedule(Duration limit) {
            pending = SCHEDULER.schedule(this::expire, limit.toNanos(), TimeUnit.NANOSECONDS);
        }

        private synchronized void expire() {
            if (pending != null) {
                hasInterrupted = true;
                thread.interrupt();
            }
        }

        synchronized void cancel() {
            if (pending != null) {
                pending.cancel(false);
                pending = null;
            }
            if (hasInterrupted) {
                Thread.interrupted();
            }
        }
    }
}
