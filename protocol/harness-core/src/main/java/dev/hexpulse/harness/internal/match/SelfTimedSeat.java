package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.game.SelfTimedBot;
import dev.hexpulse.harness.internal.invocation.Watchdog;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A seat whose bot enforces its time limit by itself.
 *
 * @param <V> what it sees
 * @param <A> what it answers
 */
public record SelfTimedSeat<V, A>(SelfTimedBot<V, A> bot, Optional<Duration> limit) implements SeatedBot<V, A> {
    @Override
    public A answer(V view, int turn, @Nullable Watchdog watchdog) throws InterruptedException {
        return bot.act(view, limit);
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
