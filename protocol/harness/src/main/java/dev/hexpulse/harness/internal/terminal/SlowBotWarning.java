package dev.hexpulse.harness.internal.terminal;

import dev.hexpulse.harness.internal.invocation.BotCall;
import dev.hexpulse.harness.internal.invocation.GuardedBot;
import dev.hexpulse.harness.internal.invocation.StackFrames;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;

/** Warns when a bot without a time limit has been thinking about one turn for a long time. */
public final class SlowBotWarning {
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final long MILLIS_BETWEEN_LOOKS = 500;

    private SlowBotWarning() {}

    /** Plays a round on this thread, and watches it from another. */
    public static <T> T during(Terminal terminal, Callable<T> round) throws Exception {
        Thread player = Thread.currentThread();
        Thread watcher = new Thread(() -> watch(player, terminal), "hexpulse-hint");
        watcher.setDaemon(true);
        watcher.start();
        try {
            return round.call();
        } finally {
            watcher.interrupt();
        }
    }

    private static void watch(Thread player, Terminal terminal) {
        try {
            Optional<BotCall> slow = Optional.empty();
            while (slow.isEmpty()) {
                Thread.sleep(MILLIS_BETWEEN_LOOKS);
                slow = GuardedBot.latestCalls().stream()
                        .filter(call -> call.isRunning()
                                && call.thread().equals(player)
                                && System.nanoTime() - call.startedAt() > PATIENCE.toNanos())
                        .findFirst();
            }
            terminal.message("a bot has been thinking about turn " + slow.get().turn() + " for " + PATIENCE.toSeconds()
                    + " s" + StackFrames.innermost(player.getStackTrace())
                    + "; if it loops, --think-ms 2000 cuts it off");
        } catch (InterruptedException roundIsOver) {
            Thread.currentThread().interrupt();
        }
    }
}
