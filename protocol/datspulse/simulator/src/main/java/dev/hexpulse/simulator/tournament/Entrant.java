package dev.hexpulse.simulator.tournament;

import dev.hexpulse.client.Bot;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * One bot over a whole tournament. A thread that is caught in a bot's endless loop cannot be ended, and takes a core
 * for good. So this counts them, and tells when the bot must not be called again for the sake of the others.
 */
final class Entrant implements Supplier<Bot> {
    private final Supplier<? extends Bot> bots;
    private final Duration thinkTime;
    /** When each thread that is inside the bot went in. */
    private final Map<Thread, Long> inside = new ConcurrentHashMap<>();

    Entrant(Supplier<? extends Bot> bots, Duration thinkTime) {
        this.bots = bots;
        this.thinkTime = thinkTime;
    }

    @Override
    public Bot get() {
        Bot bot = watched(bots::get);
        return turn -> watched(() -> {
            bot.play(turn);
            return bot;
        });
    }

    private Bot watched(Supplier<Bot> call) {
        inside.put(Thread.currentThread(), System.nanoTime());
        try {
            return call.get();
        } finally {
            inside.remove(Thread.currentThread());
        }
    }

    /** Counts the threads that are long past their time and still use a core. */
    long runaways() {
        long longAgo = System.nanoTime() - 2 * thinkTime.toNanos();
        return inside.entrySet().stream()
                .filter(call -> call.getValue() - longAgo < 0 && call.getKey().getState() == Thread.State.RUNNABLE)
                .count();
    }

    /** Only an instance can tell the bot's class. If making one fails or hangs, the code that tried stands in. */
    Fingerprint fingerprint() throws InterruptedException {
        FutureTask<Fingerprint> sample = new FutureTask<>(() -> Fingerprint.of(watched(bots::get), watched(bots::get)));
        Thread thread = new Thread(sample, "hexpulse-bot");
        thread.setDaemon(true);
        thread.start();
        try {
            return sample.get(Math.max(20_000, 2 * thinkTime.toMillis()), TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException e) {
            return new Fingerprint(CodeHash.ofOwnCode(bots.getClass()), "");
        }
    }
}
