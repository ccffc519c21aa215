package dev.hexpulse.cli;

import dev.hexpulse.client.internal.BotCalls;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** Says why nothing happens, when a bot that has no time limit does not come back. */
final class LoopHint {
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final long MILLIS_BETWEEN_LOOKS = 500;

    private LoopHint() {}

    static <T> T during(Terminal terminal, Supplier<T> round) {
        Thread player = Thread.currentThread();
        Thread watcher = new Thread(() -> watch(player, terminal), "hexpulse-hint");
        watcher.setDaemon(true);
        watcher.start();
        try {
            return round.get();
        } finally {
            watcher.interrupt();
        }
    }

    private static void watch(Thread player, Terminal terminal) {
        try {
            Optional<BotCalls.Call> slow = Optional.empty();
            while (slow.isEmpty()) {
                Thread.sleep(MILLIS_BETWEEN_LOOKS);
                slow = BotCalls.running().stream()
                        .filter(call -> call.thread().equals(player)
                                && System.nanoTime() - call.startedAt() > PATIENCE.toNanos())
                        .findFirst();
            }
            terminal.message("a bot has been thinking about turn " + slow.get().turn() + " for " + PATIENCE.toSeconds()
                    + " s" + ExitGuard.place(player.getStackTrace()) + "; if it loops, --think-ms 2000 cuts it off");
        } catch (InterruptedException roundIsOver) {
            Thread.currentThread().interrupt();
        }
    }
}
