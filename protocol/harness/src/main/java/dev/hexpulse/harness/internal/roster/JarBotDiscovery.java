package dev.hexpulse.harness.internal.roster;

import dev.hexpulse.harness.internal.usage.UsageException;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Learns which bots another jar registers. Only its {@code main} knows, so that is run up to its call of the launcher,
 * which is this program's, and no further.
 */
public final class JarBotDiscovery {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final ThreadLocal<@Nullable CompletableFuture<Optional<BotCatalog<?>>>> ASKED = new ThreadLocal<>();

    /** Unwinds the other {@code main}. It is an error so that a catch of exceptions lets it through. */
    private static final class Answered extends Error {
        private static final long serialVersionUID = 1L;
    }

    private JarBotDiscovery() {}

    /** Returns at once, unless this thread runs another jar's {@code main}. */
    public static void intercept(BotCatalog<?> roster) {
        CompletableFuture<Optional<BotCatalog<?>>> answer = ASKED.get();
        if (answer != null) {
            answer.complete(Optional.of(roster));
            throw new Answered();
        }
    }

    /** Returns nothing if {@code main} ends without a call of the launcher. */
    static Optional<BotCatalog<?>> of(Method main, String jar) {
        CompletableFuture<Optional<BotCatalog<?>>> answer = new CompletableFuture<>();
        Thread thread = new Thread(() -> ask(main, answer), "hexpulse-registry");
        thread.setDaemon(true);
        thread.setContextClassLoader(main.getDeclaringClass().getClassLoader());
        thread.start();
        try {
            return answer.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            throw new UsageException("the main method of " + jar + " did not get as far as naming its bots ("
                    + (e instanceof TimeoutException ? "it hangs" : e.getCause()) + "); name a class in it, as CLASS@"
                    + jar);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the command was interrupted");
        }
    }

    private static void ask(Method main, CompletableFuture<Optional<BotCatalog<?>>> answer) {
        ASKED.set(answer);
        try {
            main.invoke(null, (Object) new String[] {"simulate"});
            answer.complete(Optional.empty());
        } catch (ReflectiveOperationException | LinkageError e) {
            answer.completeExceptionally(Objects.requireNonNullElse(e.getCause(), e));
        }
    }
}
