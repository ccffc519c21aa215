package dev.hexpulse.client.transport.polling;

import java.time.Duration;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One round's bot. A live round cannot be played again, so even a full heap costs only the turn. */
final class ShieldedBot<S, O> {
    private static final System.Logger LOG = System.getLogger(PollingLoop.class.getName());

    private final Function<? super S, ? extends PolledBot<S, O>> bots;
    private final Consumer<String> waiting;
    private final Set<Class<?>> traced = new HashSet<>();
    private @Nullable PolledBot<S, O> bot;

    ShieldedBot(Function<? super S, ? extends PolledBot<S, O>> bots, Consumer<String> waiting) {
        this.bots = bots;
        this.waiting = waiting;
    }

    /** The time is asked for late, since making the bot uses some of it. */
    Optional<O> play(S state, Supplier<Duration> time) throws InterruptedException {
        Optional<O> orders = shielded(() -> {
            if (bot == null) {
                bot = bots.apply(state);
            }
            return Optional.of(Objects.requireNonNull(bot.play(state, time.get()), "the bot returned null"));
        });
        PolledBot<S, O> made = bot;
        return orders.isPresent() || made == null ? orders : shielded(() -> made.fallback(state));
    }

    private Optional<O> shielded(Callable<Optional<O>> call) throws InterruptedException {
        try {
            return call.call();
        } catch (InterruptedException e) {
            throw e;
        } catch (OutOfMemoryError e) {
            waiting.accept("for the next turn, since this one ran out of memory; give Java more with -Xmx");
        } catch (Throwable e) {
            if (traced.add(e.getClass())) {
                LOG.log(System.Logger.Level.WARNING, "the bot threw; the round goes on", e);
            }
            waiting.accept("for the next turn, since the bot threw " + e);
        }
        return Optional.empty();
    }
}
