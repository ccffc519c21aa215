package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.game.SelfTimedBot;
import dev.hexpulse.harness.internal.invocation.GuardedBot;
import dev.hexpulse.harness.internal.invocation.Watchdog;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A seat whose bot enforces its time limit by itself.
 *
 * @param guard returns what calls the user's code, or null if the round must not wait for that
 * @param <V> what it sees
 * @param <A> what it answers
 */
public record SelfTimedSeat<V, A>(
        SelfTimedBot<V, A> bot, Optional<Duration> limit, Supplier<@Nullable GuardedBot<?>> guard)
        implements SeatedBot<V, A> {
    /** Makes one whose turns never take longer than the limit, as a server with a clock needs. */
    public SelfTimedSeat(SelfTimedBot<V, A> bot, Optional<Duration> limit) {
        this(bot, limit, () -> null);
    }

    @Override
    public void awaitEarlierTurn() throws InterruptedException {
        GuardedBot<?> caller = guard.get();
        if (caller != null && limit.isPresent()) {
            caller.awaitEarlierCall(limit.get());
        }
    }

    @Override
    public A answer(V view, int turn, @Nullable Watchdog watchdog) throws InterruptedException {
        return bot.act(view, limit);
    }

    @Override
    public Optional<Duration> lastLimit() {
        return limit;
    }

    @Override
    public int crashes() {
        return bot.crashes();
    }

    @Override
    public Optional<Throwable> lastCrash() {
        return bot.lastCrash();
    }

    @Override
    public int overruns() {
        return bot.overruns();
    }
}
