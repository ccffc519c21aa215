package dev.hexpulse.harness.internal.invocation;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** One call of a bot, which either returns in time or is cut off. It is thread-safe. */
public final class BotCall {
    private static final Set<BotCall> ABANDONED = ConcurrentHashMap.newKeySet();

    private final Thread thread = Thread.currentThread();
    private final long startedAt = System.nanoTime();
    private final Object source;
    private final int turn;
    private boolean ended;
    private boolean cut;
    private long cutAt;

    BotCall(Object source, int turn) {
        this.source = source;
        this.turn = turn;
    }

    /**
     * Counts the calls of one bot that timed out long ago and still use a core. Java cannot stop such a thread.
     *
     * @param grace how long a call may take to notice its interrupt
     */
    public static long countRunaways(Object source, Duration grace) {
        long longAgo = System.nanoTime() - grace.toNanos();
        return ABANDONED.stream()
                .filter(call -> call.source.equals(source)
                        && call.cutAt - longAgo < 0
                        && call.thread.getState() == Thread.State.RUNNABLE)
                .count();
    }

    /** Returns the thread that made the call. */
    public Thread thread() {
        return thread;
    }

    /** Returns the turn that the bot was asked about. */
    public int turn() {
        return turn;
    }

    /** Returns when it started, by {@link System#nanoTime()}. */
    public long startedAt() {
        return startedAt;
    }

    /** Tells whether the thread is still inside the bot, cut off or not. */
    public synchronized boolean isRunning() {
        return !ended;
    }

    /** Interrupts the bot, and returns false if it has come back already. */
    synchronized boolean cut() {
        if (!ended) {
            cut = true;
            cutAt = System.nanoTime();
            ABANDONED.add(this);
            thread.interrupt();
        }
        return cut;
    }

    /** Notes that the bot has come back, and tells whether that was in time. */
    synchronized boolean end() {
        ended = true;
        if (cut) {
            ABANDONED.remove(this);
            notifyAll();
        }
        return !cut;
    }

    /** Waits for a call that was cut off to come back, and tells whether it has. */
    synchronized boolean awaitEnd(long deadline) throws InterruptedException {
        for (long left = deadline - System.nanoTime(); !ended && left > 0; left = deadline - System.nanoTime()) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        return ended;
    }
}
