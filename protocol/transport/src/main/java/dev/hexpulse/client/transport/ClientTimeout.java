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
    /** One for all servers. Its thread ends when it has nothing to do. */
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

    /** Runs a task of the JDK's server, which begins by reading the request's headers, under the limit. */
    void run(Runnable exchange) {
        start();
        try {
            exchange.run();
        } finally {
            stop();
        }
    }

    /** Gives the client of this thread the whole limit, from now. */
    void start() {
        stop();
        Timer timer = new Timer();
        timer.schedule(limit);
        TIMERS.set(timer);
    }

    /** After this call the limit does not interrupt this thread, and has left no interrupt on it. */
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
