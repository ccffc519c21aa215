package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.internal.invocation.GuardedBot;
import dev.hexpulse.harness.internal.invocation.Watchdog;
import dev.hexpulse.harness.internal.process.ProgramBot;
import dev.hexpulse.harness.picture.Drawing;
import dev.hexpulse.json.internal.Excerpt;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A user's bot or a program in one seat, under its time limits. */
final class StrategySeat<V, A> implements SeatedBot<V, A> {
    private static final System.Logger LOG = System.getLogger("dev.hexpulse.harness");

    /** The time for the first answer, and for each later one. */
    record Limits(Duration first, Duration later) {}

    /**
     * What a bot's {@code TurnContext} is made of.
     *
     * @param limits null if the bot may take any time
     * @param searchTime zero if the bot is on a count
     */
    record Settings(long seed, @Nullable Limits limits, Duration searchTime) {}

    private final GuardedBot<Strategy<V, A>> guard;
    private final Settings settings;
    private final Closeable program;
    private final @Nullable BiConsumer<Drawing, SeatContext> drawings;
    private boolean first = true;
    private boolean isStillBusy;

    StrategySeat(
            Participant<?> participant,
            Supplier<? extends Strategy<V, A>> bot,
            Settings settings,
            Closeable program,
            @Nullable BiConsumer<Drawing, SeatContext> drawings) {
        this.drawings = drawings;
        guard = new GuardedBot<>(bot, participant, Excerpt.of(participant.name()), LOG);
        this.settings = settings;
        this.program = program;
    }

    @Override
    public @Nullable A answer(V view, int turn, @Nullable Watchdog watchdog) throws InterruptedException {
        // Each call has a draft of its own, since a bot that timed out may go on drawing.
        Drawing drawing = drawings == null ? null : new Drawing(TeamCount.LIMIT);
        Duration limit = watchdog == null ? null : nextLimit();
        SeatContext context = new SeatContext(settings.seed(), limit, settings.searchTime(), drawing != null);
        Function<Strategy<V, A>, A> question = bot -> {
            A action = Objects.requireNonNull(bot.actWith(view, context), "a bot must not answer null");
            if (drawing != null) {
                bot.draw(drawing);
            }
            return action;
        };
        A answer = limit == null || watchdog == null
                ? guard.call(turn, question)
                : guard.call(turn, question, System.nanoTime() + limit.toNanos(), watchdog);
        if (drawings != null && drawing != null) {
            drawings.accept(drawing, context);
        }
        return answer;
    }

    private @Nullable Duration nextLimit() {
        Limits limits = settings.limits();
        if (limits == null) {
            return null;
        }
        Duration limit = first ? limits.first() : isStillBusy ? Duration.ZERO : limits.later();
        first = false;
        isStillBusy = false;
        return limit;
    }

    @Override
    public void awaitEarlierTurn() throws InterruptedException {
        Limits limits = settings.limits();
        isStillBusy = limits != null && !guard.awaitEarlierCall(limits.later());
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
        return guard.overruns();
    }

    @Override
    public boolean isSilent() {
        return program instanceof ProgramBot<?, ?> bot && bot.isSilent();
    }

    @Override
    public void close() throws IOException {
        program.close();
    }
}
