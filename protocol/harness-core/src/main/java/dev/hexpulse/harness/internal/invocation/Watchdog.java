package dev.hexpulse.harness.internal.invocation;

import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Enforces the time limits of bots without a thread switch for each call, which would take longer than many bots think.
 * The whole round runs on one worker thread, while the caller's thread sleeps until the next deadline. If a bot times
 * out, that worker is abandoned to the bot, and the round goes on on a new worker.
 */
public final class Watchdog {
    /** Work that keeps its progress in fields, since its thread may be taken away inside any call of a bot. */
    @FunctionalInterface
    public interface Work {
        /** Goes on from where it stood, to its end. */
        void resume(Watchdog watchdog) throws InterruptedException;
    }

    private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(20);
    private static final ExecutorService WORKERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "hexpulse-bot");
        thread.setDaemon(true);
        return thread;
    });

    /** Unwinds a worker whose work is no longer its own. */
    private static final class WorkerAbandoned extends Error {
        private static final long serialVersionUID = 1L;

        WorkerAbandoned() {
            super(null, null, false, false);
        }
    }

    private record Watch(BotCall call, long deadline, Runnable onCut) {}

    private final Thread supervisor = Thread.currentThread();
    private final Work work;
    private volatile @Nullable Watch watch;
    private volatile long wakesAt = System.nanoTime();
    private volatile boolean over;
    private volatile @Nullable Throwable failure;

    private Watchdog(Work work) {
        this.work = work;
    }

    /** Returns when the work is done, and throws what it threw. */
    public static void run(Work work) throws InterruptedException {
        Watchdog watchdog = new Watchdog(work);
        watchdog.supervise();
        Throwable thrown = watchdog.failure;
        if (thrown instanceof InterruptedException interrupt) {
            throw interrupt;
        } else if (thrown instanceof Error error) {
            throw error;
        } else if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
    }

    @SuppressWarnings("ReferenceEquality") // It matters whether the worker has moved on to another call.
    private void supervise() throws InterruptedException {
        WORKERS.execute(this::resume);
        while (!over) {
            Watch current = watch;
            long now = System.nanoTime();
            if (Thread.interrupted()) {
                over = true;
                Optional.ofNullable(watch).ifPresent(last -> last.call().cut());
                throw new InterruptedException();
            } else if (current != null
                    && current.deadline() - now <= 0
                    && current.call().cut()) {
                watch = null;
                current.onCut().run();
                WORKERS.execute(this::resume);
            } else {
                long until = current == null || current.deadline() - now <= 0 ? now + IDLE_NANOS : current.deadline();
                wakesAt = until;
                if (watch == current) {
                    LockSupport.parkNanos(until - now);
                } else {
                    // The worker may have missed the new time of waking, so this sleeps only briefly.
                    LockSupport.parkNanos(Math.min(until - now, IDLE_NANOS / 10));
                }
            }
        }
    }

    private void resume() {
        try {
            work.resume(this);
        } catch (WorkerAbandoned e) {
            return;
        } catch (Throwable e) {
            failure = e;
        }
        over = true;
        LockSupport.unpark(supervisor);
    }

    void enter(BotCall call, long deadline, Runnable onCut) {
        watch = new Watch(call, deadline, onCut);
        if (over) {
            call.end();
            throw new WorkerAbandoned();
        } else if (deadline - wakesAt < 0) {
            LockSupport.unpark(supervisor);
        }
    }

    /** Returns only if the call was in time. */
    void leave(BotCall call) {
        if (!call.end()) {
            throw new WorkerAbandoned();
        }
    }
}
