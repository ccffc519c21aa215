package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.internal.invocation.BotFailure;
import dev.hexpulse.harness.internal.invocation.GuardedBot;
import dev.hexpulse.harness.internal.invocation.Watchdog;
import dev.hexpulse.harness.internal.process.GuestInvitation;
import dev.hexpulse.harness.wire.Guest;
import dev.hexpulse.json.internal.Excerpt;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * A seat whose bot plays over the network. Its view is sent first and its answer read later, so that all such bots
 * think at once.
 */
final class GuestSeat<V, A> implements SeatedBot<V, A> {
    private static final System.Logger LOG = System.getLogger("dev.hexpulse.harness");
    private static final Duration TIME_TO_JOIN = Duration.ofSeconds(30);
    private static final String NOT_JOINED = "had not joined after " + TIME_TO_JOIN.toSeconds() + " s";
    private static final Duration ONE_TRY = Duration.ofMillis(100);
    private static final ExecutorService CALLERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "hexpulse-guest");
        thread.setDaemon(true);
        return thread;
    });

    private final Guest<V, A> guest;
    private final GuestInvitation invitation;
    private final GuardedBot<Guest<V, A>> guard;
    private final StrategySeat.Limits limits;
    private boolean hasJoined;
    private volatile boolean hasAnswered;
    private @Nullable BotFailure absence;
    private @Nullable Future<Optional<A>> answer;
    private boolean first = true;
    private @Nullable Duration lastLimit;
    private long thinkNanos;
    private int overruns;

    GuestSeat(Participant<?> participant, Guest<V, A> guest, GuestInvitation invitation, StrategySeat.Limits limits) {
        this.guest = guest;
        this.invitation = invitation;
        this.limits = limits;
        guard = new GuardedBot<>(() -> guest, participant, Excerpt.of(participant.name()), LOG);
    }

    @Override
    public void awaitConnection() throws InterruptedException {
        long start = System.nanoTime();
        while (!hasJoined && absence == null) {
            try {
                hasJoined = guest.join(ONE_TRY);
                absence = hasJoined
                        ? null
                        : invitation
                                .end()
                                .or(() -> Optional.of(new BotFailure(NOT_JOINED, ""))
                                        .filter(late -> invitation.isProgram()
                                                && System.nanoTime() - start > TIME_TO_JOIN.toNanos()))
                                .orElse(null);
            } catch (IOException e) {
                absence = fault(e);
            }
        }
    }

    @Override
    public boolean isRemote() {
        return true;
    }

    @Override
    public void sendView(V view, int turn) {
        Duration limit = first ? limits.first() : limits.later();
        first = false;
        lastLimit = limit;
        answer = CALLERS.submit(() ->
                Objects.requireNonNullElse(guard.call(turn, bot -> ask(view, limit)), Optional.<A>empty()));
    }

    private Optional<A> ask(V view, Duration limit) {
        if (absence != null) {
            throw absence;
        }
        long start = System.nanoTime();
        try {
            A action = guest.ask(view, limit);
            hasAnswered = true;
            return Optional.of(action);
        } catch (SocketTimeoutException late) {
            overruns++;
            return Optional.empty();
        } catch (IOException e) {
            throw fault(e);
        } catch (InterruptedException roundIsOver) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } finally {
            thinkNanos = System.nanoTime() - start;
        }
    }

    private BotFailure fault(IOException e) {
        String details = ": " + Excerpt.of(String.valueOf(e.getMessage()), 300);
        return invitation.end().orElseGet(() -> new BotFailure("failed", details));
    }

    @Override
    public @Nullable A answer(V view, int turn, @Nullable Watchdog watchdog) throws InterruptedException {
        try {
            return Objects.requireNonNull(answer).get().orElse(null);
        } catch (ExecutionException e) {
            throw new IllegalStateException("a guest could not be asked", e);
        }
    }

    @Override
    public long thinkNanos(long waited) {
        return thinkNanos;
    }

    @Override
    public Optional<Duration> lastLimit() {
        return Optional.ofNullable(lastLimit);
    }

    @Override
    public int crashes() {
        return guard.crashes();
    }

    @Override
    public Optional<Throwable> lastCrash() {
        return guard.lastCrash();
    }

    @Override
    public int overruns() {
        return overruns;
    }

    @Override
    public boolean isSilent() {
        return !hasAnswered;
    }

    @Override
    public void close() throws IOException {
        if (answer != null) {
            answer.cancel(true);
        }
        try (invitation) {
            guest.close();
        }
    }
}
