package dev.hexpulse.client.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where one bot is just now, for those who must explain a process that hangs or exits. It is thread-safe. */
public final class BotCalls {
    private static final Set<BotCalls> ALL =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    /**
     * One call of a bot.
     *
     * @param startedAt by {@link System#nanoTime()}
     */
    public record Call(Thread thread, int turn, long startedAt) {}

    private volatile @Nullable Call latest;
    private volatile boolean running;

    private BotCalls() {}

    /** Starts to follow a bot, for as long as the result is in use. */
    public static BotCalls follow() {
        BotCalls calls = new BotCalls();
        ALL.add(calls);
        return calls;
    }

    /** Notes that this thread goes into the bot. */
    public void enter(int turn) {
        latest = new Call(Thread.currentThread(), turn, System.nanoTime());
        running = true;
    }

    /** Notes that this thread has come back. */
    public void leave() {
        Call call = latest;
        if (call != null && call.thread().equals(Thread.currentThread())) {
            running = false;
        }
    }

    /** Returns the calls of all bots that have not returned. */
    public static List<Call> running() {
        return latest(calls -> calls.running);
    }

    /** Returns the call that was made last, of any bot. */
    public static Optional<Call> last() {
        return latest(calls -> true).stream().max(Comparator.comparingLong(Call::startedAt));
    }

    private static List<Call> latest(Predicate<BotCalls> wanted) {
        synchronized (ALL) {
            return ALL.stream()
                    .filter(wanted)
                    .flatMap(calls -> Stream.ofNullable(calls.latest))
                    .toList();
        }
    }
}
