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

/**
 * Creates and calls the bot of one round, and catches what it throws. A live round cannot be repeated, so even an
 * {@link OutOfMemoryError} loses only one turn.
 */
final class PolledBotInvoker<S, O> {
    private static final System.Logger LOG = System.getLogger(PollingLoop.class.getName());

    private final Function<? super S, ? extends PolledBot<S, O>> bots;
    private final Consumer<String> onWaiting;
    private final Set<Class<?>> loggedExceptionTypes = new HashSet<>();
    private @Nullable PolledBot<S, O> bot;

    PolledBotInvoker(Function<? super S, ? extends PolledBot<S, O>> bots, Consumer<String> onWaiting) {
        this.bots = bots;
        this.onWaiting = onWaiting;
    }

    /** Returns the bot's orders, or its fallback. The time is a supplier, because creating the bot uses some of it. */
    Optional<O> play(S state, Supplier<Duration> time) throws InterruptedException {
        Optional<O> orders = callCatching(() -> {
            if (bot == null) {
                bot = bots.apply(state);
            }
            return Optional.of(Objects.requireNonNull(bot.play(state, time.get()), "the bot returned null"));
        });
        PolledBot<S, O> created = bot;
        return orders.isPresent() || created == null ? orders : callCatching(() -> created.fallback(state));
    }

    private Optional<O> callCatching(Callable<Optional<O>> call) throws InterruptedException {
        try {
            return call.call();
        } catch (InterruptedException e) {
            throw e;
        } catch (OutOfMemoryError e) {
            onWaiting.accept("for the next turn, since this one ran out of memory; give Java more with -Xmx");
        } catch (Throwable e) {
            if (loggedExceptionTypes.add(e.getClass())) {
                LOG.log(System.Logger.Level.WARNING, "the bot threw; the round goes on", e);
            }
            onWaiting.accept("for the next turn, since the bot threw " + e);
        }
        return Optional.empty();
    }
}
