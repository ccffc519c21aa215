package dev.hexpulse.harness.internal.invocation;

import dev.hexpulse.harness.internal.usage.UnsuitableBotException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Calls the bot of one seat, and catches its exceptions and time-outs so that the round goes on. A call returns null if
 * the bot threw or timed out. It is not thread-safe.
 *
 * @param <B> the kind of bot
 */
public final class GuardedBot<B> {
    /** A source of bots whose failures count together with those of other sources in the same group. */
    public interface Grouped {
        /** Returns an object that is equal for all sources of the group. */
        Object group();

        /** Is told which guard calls its bots. */
        default void guardedBy(GuardedBot<?> guard) {}
    }

    /** A bot that has not come back after so many further turns is given up, and a fresh one takes over. */
    private static final int TURNS_UNTIL_REPLACED = 3;

    private static final int MAX_TRACES_LOGGED = 20;
    /** The places that have thrown, for each source of bots, so that a tournament does not log one for every round. */
    private static final Map<Object, Set<String>> LOGGED = Collections.synchronizedMap(new WeakHashMap<>());

    private static final Set<GuardedBot<?>> ALL =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private final Supplier<? extends B> bots;
    private final Object source;
    private final String name;
    private final System.Logger log;

    private AtomicReference<@Nullable B> bot = new AtomicReference<>();
    private volatile @Nullable BotCall latest;
    private int turnsMissed;
    private int crashes;
    private int overruns;
    private @Nullable Throwable lastCrash;
    private volatile @Nullable OutputStream stderr;

    /**
     * Takes the factory of the bot, which is called when the bot is first needed.
     *
     * @param source identifies the bot across rounds, to count its failures and to log each only once
     * @param name what the log calls the bot
     */
    public GuardedBot(Supplier<? extends B> bots, Object source, String name, System.Logger log) {
        this.bots = bots;
        this.source = source instanceof Grouped grouped ? grouped.group() : source;
        this.name = name;
        this.log = log;
        ALL.add(this);
        if (source instanceof Grouped grouped) {
            grouped.guardedBy(this);
        }
    }

    /** Returns the latest call of each bot in this process, oldest first, to explain a hang or an exit. */
    public static List<BotCall> latestCalls() {
        synchronized (ALL) {
            return ALL.stream()
                    .flatMap(guard -> Stream.ofNullable(guard.latest))
                    .sorted(Comparator.comparingLong(BotCall::startedAt))
                    .toList();
        }
    }

    /** Copies the trace of each exception to a stream, and what the bot prints while a {@link StderrTee} is open. */
    public void copyStderrTo(OutputStream copy) {
        stderr = copy;
    }

    /** Drops the bot, so that the next call gets a fresh one. */
    public void replaceBot() {
        bot = new AtomicReference<>();
        latest = null;
        turnsMissed = 0;
    }

    /** Waits for a call that has timed out to return, for at most a given time. Tells whether the bot is free now. */
    public boolean awaitEarlierCall(Duration limit) throws InterruptedException {
        BotCall before = latest;
        return before == null || !before.isRunning() || before.awaitEnd(System.nanoTime() + limit.toNanos());
    }

    /** Calls the bot on this thread, however long it takes. */
    public <A> @Nullable A call(int turn, Function<? super B, A> question) {
        return ask(turn, question, 0, null);
    }

    /** Calls the bot on another thread, and returns when it does, or at a time of {@link System#nanoTime()}. */
    public <A> @Nullable A call(int turn, Function<? super B, A> question, long deadline) throws InterruptedException {
        AtomicBoolean asked = new AtomicBoolean();
        AtomicReference<@Nullable A> answer = new AtomicReference<>();
        Watchdog.run(watchdog -> {
            if (!asked.getAndSet(true)) {
                answer.set(call(turn, question, deadline, watchdog));
            }
        });
        return answer.get();
    }

    /** Calls the bot on a watchdog's worker. If it times out, this never returns, and the work is resumed instead. */
    public <A> @Nullable A call(int turn, Function<? super B, A> question, long deadline, Watchdog watchdog)
            throws InterruptedException {
        BotCall before = latest;
        if (before != null && !before.awaitEnd(deadline)) {
            overruns++;
            if (++turnsMissed == TURNS_UNTIL_REPLACED) {
                log.log(
                        System.Logger.Level.WARNING,
                        name + " has not returned for several turns, so a new instance takes over");
                replaceBot();
            }
            return null;
        }
        turnsMissed = 0;
        return ask(turn, question, deadline, watchdog);
    }

    private <A> @Nullable A ask(int turn, Function<? super B, A> question, long deadline, @Nullable Watchdog watchdog) {
        AtomicReference<@Nullable B> holder = bot;
        BotCall call = new BotCall(source, turn);
        latest = call;
        if (watchdog != null) {
            watchdog.enter(call, deadline, () -> overruns++);
        }
        A answer = null;
        Throwable thrown = null;
        OutputStream copy = stderr;
        if (copy != null) {
            StderrTee.copyTo(copy);
        }
        try {
            B current = holder.get();
            if (current == null) {
                current = bots.get();
                holder.set(current);
            }
            answer = question.apply(current);
        } catch (Throwable e) {
            thrown = e;
        }
        if (copy != null) {
            StderrTee.copyTo(null);
        }
        if (watchdog == null) {
            call.end();
        } else {
            watchdog.leave(call);
        }
        if (thrown != null) {
            note(turn, thrown);
        }
        return answer;
    }

    /** Logs each place that throws once, however often it does. */
    private void note(int turn, Throwable thrown) {
        if (thrown instanceof OutOfMemoryError full) {
            // The heap is shared, so this need not be the bot's fault, and must not count against it.
            throw full;
        } else if (thrown instanceof UnsuitableBotException unsuitable) {
            throw unsuitable;
        }
        crashes++;
        lastCrash = thrown;
        OutputStream copy = stderr;
        if (copy != null && !(thrown instanceof BotFailure)) {
            thrown.printStackTrace(new PrintStream(copy, true, StandardCharsets.UTF_8));
        }
        Set<String> logged = LOGGED.computeIfAbsent(source, key -> ConcurrentHashMap.newKeySet());
        // The JVM leaves the trace out of an exception that it has thrown often, so that one is a repeat too.
        boolean isRepeat = thrown.getStackTrace().length == 0 && crashes > 1;
        String place = thrown.getClass()
                + Stream.of(thrown.getStackTrace()).limit(1).toList().toString();
        if (isRepeat || logged.size() >= MAX_TRACES_LOGGED || !logged.add(place)) {
            return;
        }
        if (thrown instanceof BotFailure) {
            log.log(System.Logger.Level.WARNING, "on turn " + turn + ", " + name + " " + thrown.getMessage());
        } else {
            log.log(System.Logger.Level.WARNING, name + " threw on turn " + turn + "; the round goes on", thrown);
        }
    }

    /** Counts the turns on which the bot threw. */
    public int crashes() {
        return crashes;
    }

    /** Counts the turns on which it was cut off, or had still not come back. */
    public int overruns() {
        return overruns;
    }

    /** Returns what it threw most recently. */
    public Optional<Throwable> lastCrash() {
        return Optional.ofNullable(lastCrash);
    }
}
