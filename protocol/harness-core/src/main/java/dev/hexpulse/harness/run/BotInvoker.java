package dev.hexpulse.harness.run;

import dev.hexpulse.harness.game.SelfTimedBot;
import dev.hexpulse.harness.internal.invocation.GuardedBot;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Calls a user's bot so that its exceptions and time-outs do not end the round. Each place that throws is logged once.
 * Use it to write a {@link SelfTimedBot}, or a loop that plays on a contest's server. It is not thread-safe.
 *
 * @param <B> the interface that the bot implements
 */
public final class BotInvoker<B> {
    private final GuardedBot<B> bot;

    /**
     * Takes the bot's factory, which is called when the bot is first needed.
     *
     * @param name what the log calls the bot
     */
    public BotInvoker(Supplier<? extends B> factory, String name, System.Logger log) {
        bot = new GuardedBot<>(factory, factory, name, log);
    }

    /** Calls the bot on this thread, without a time limit. The result is empty if the bot threw an exception. */
    public <A> Optional<A> call(int turn, Function<? super B, A> question) {
        return Optional.ofNullable(bot.call(turn, question));
    }

    /**
     * Calls the bot on another thread. At the deadline the bot is interrupted, and the result is empty. The bot is not
     * called again before it has returned, and after three such turns a new instance takes over.
     *
     * @param deadline a time of {@link System#nanoTime}
     */
    public <A> Optional<A> call(int turn, Function<? super B, A> question, long deadline) throws InterruptedException {
        return Optional.ofNullable(bot.call(turn, question, deadline));
    }

    /** Drops the bot, so that the next call gets a new instance. The counts stay. */
    public void replaceBot() {
        bot.replaceBot();
    }

    /** Counts the calls in which the bot threw an exception. */
    public int crashes() {
        return bot.crashes();
    }

    /** Counts the calls that timed out, or that were left out because an earlier call had not returned. */
    public int overruns() {
        return bot.overruns();
    }

    /** Returns the latest exception of the bot, if it ever threw one. */
    public Optional<Throwable> lastCrash() {
        return bot.lastCrash();
    }
}
