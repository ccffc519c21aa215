package dev.hexpulse.client;

import dev.hexpulse.client.internal.BotCalls;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls one round's bot, and shields the round from what it does wrong. */
final class BotRunner {
    private static final System.Logger LOG = System.getLogger(Player.class.getName());
    /** A bot that has not come back after so many further turns is given up, and a fresh one takes over. */
    private static final int TURNS_UNTIL_REPLACED = 3;

    private static final int MAX_TRACES_LOGGED = 20;
    /** The places that have thrown, for each source of bots, so that a tournament does not log one for every round. */
    private static final Map<Supplier<?>, Set<String>> LOGGED = Collections.synchronizedMap(new WeakHashMap<>());
    /** Starting a thread for each turn would take longer than many bots think. */
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "hexpulse-bot");
        thread.setDaemon(true);
        return thread;
    });

    /** One call of the bot on another thread. A future alone says "done" as soon as it is cancelled. */
    private record Call(Future<?> future, CountDownLatch returned) {}

    private final Supplier<? extends Bot> bots;
    private final Set<String> logged;
    private final BotCalls calls = BotCalls.follow();
    private AtomicReference<@Nullable Bot> bot = new AtomicReference<>();
    private @Nullable Call running;
    private int turnsMissed;

    int crashes;
    int overruns;

    @Nullable
    Throwable lastCrash;

    BotRunner(Supplier<? extends Bot> bots) {
        this.bots = bots;
        logged = LOGGED.computeIfAbsent(bots, key -> ConcurrentHashMap.newKeySet());
    }

    void replaceBot() {
        bot = new AtomicReference<>();
        running = null;
        turnsMissed = 0;
    }

    void runHere(Turn turn) {
        note(turn, call(bot, turn));
    }

    /** Runs the bot on a thread of its own, and returns when it does or its time is up. */
    void runUntilDeadline(Turn turn) throws InterruptedException {
        if (running != null && !hasEnded(running, turn)) {
            overruns++;
            if (++turnsMissed == TURNS_UNTIL_REPLACED) {
                LOG.log(System.Logger.Level.WARNING, "the bot has hung for several turns, so a fresh one takes over");
                replaceBot();
            }
            return;
        }
        turnsMissed = 0;
        AtomicReference<@Nullable Bot> current = bot;
        AtomicReference<@Nullable Throwable> thrown = new AtomicReference<>();
        CountDownLatch started = new CountDownLatch(1);
        CountDownLatch returned = new CountDownLatch(1);
        Call call = new Call(
                THREADS.submit(() -> {
                    started.countDown();
                    thrown.set(call(current, turn));
                    returned.countDown();
                }),
                returned);
        running = call;
        if (hasEnded(call, turn)) {
            note(turn, thrown.get());
        } else {
            // Whatever it throws from here on comes of being cut off, and is no crash.
            overruns++;
            // A call that is cancelled before it starts would never return.
            started.await();
            call.future().cancel(true);
        }
    }

    private static boolean hasEnded(Call call, Turn turn) throws InterruptedException {
        return call.returned().await(turn.timeLeft().toNanos(), TimeUnit.NANOSECONDS);
    }

    private @Nullable Throwable call(AtomicReference<@Nullable Bot> holder, Turn turn) {
        calls.enter(turn.number());
        try {
            Bot current = holder.get();
            if (current == null) {
                current = bots.get();
                holder.set(current);
            }
            current.play(turn);
            return null;
        } catch (Throwable e) {
            return e;
        } finally {
            calls.leave();
        }
    }

    /** Logs each place that throws once, however often it does. */
    private void note(Turn turn, @Nullable Throwable thrown) {
        if (thrown instanceof OutOfMemoryError full) {
            // The heap is shared, so this need not be the bot's fault, and must not count against it.
            throw full;
        }
        if (thrown != null) {
            crashes++;
            lastCrash = thrown;
            // The JVM leaves the trace out of an exception that it has thrown often, so that one is a repeat too.
            boolean isRepeat = thrown.getStackTrace().length == 0 && crashes > 1;
            String place = thrown.getClass()
                    + Stream.of(thrown.getStackTrace()).limit(1).toList().toString();
            if (!isRepeat && logged.size() < MAX_TRACES_LOGGED && logged.add(place)) {
                LOG.log(
                        System.Logger.Level.WARNING,
                        "the bot threw on turn " + turn.number() + "; the round goes on",
                        thrown);
            }
        }
    }
}
