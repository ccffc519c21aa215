package dev.hexpulse.client;

import java.util.HashSet;
import java.util.Set;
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

    private final Supplier<? extends Bot> bots;
    private final Set<String> logged = new HashSet<>();
    private AtomicReference<@Nullable Bot> bot = new AtomicReference<>();
    private @Nullable Thread running;
    private int turnsMissed;

    int crashes;
    int overruns;

    @Nullable
    Throwable lastCrash;

    BotRunner(Supplier<? extends Bot> bots) {
        this.bots = bots;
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
        Thread thread = new Thread(() -> thrown.set(call(current, turn)), "hexpulse-bot");
        thread.setDaemon(true);
        thread.start();
        running = thread;
        if (hasEnded(thread, turn)) {
            note(turn, thrown.get());
        } else {
            // Whatever it throws from here on comes of being cut off, and is no crash.
            overruns++;
            thread.interrupt();
        }
    }

    private static boolean hasEnded(Thread thread, Turn turn) throws InterruptedException {
        TimeUnit.NANOSECONDS.timedJoin(thread, turn.timeLeft().toNanos());
        return !thread.isAlive();
    }

    private @Nullable Throwable call(AtomicReference<@Nullable Bot> holder, Turn turn) {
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
        }
    }

    /** Logs each place that throws once, however often it does. */
    private void note(Turn turn, @Nullable Throwable thrown) {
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
