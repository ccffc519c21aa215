package dev.hexpulse.harness.internal.match;

import dev.hexpulse.gametree.Search;
import dev.hexpulse.harness.game.SearchBot;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.internal.identity.Fingerprint;
import dev.hexpulse.harness.internal.invocation.BotFailure;
import dev.hexpulse.harness.internal.invocation.GuardedBot;
import dev.hexpulse.harness.internal.invocation.Watchdog;
import dev.hexpulse.harness.internal.process.ProgramBot;
import dev.hexpulse.harness.internal.process.ProgramTraffic;
import dev.hexpulse.harness.internal.usage.UnsuitableBotException;
import dev.hexpulse.harness.picture.Drawing;
import dev.hexpulse.json.internal.Excerpt;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
     * @param mayFailToDraw true if only a transcript wants the drawing, so that a fault in it must not cost the turn
     */
    record Settings(long seed, @Nullable Limits limits, Duration searchTime, boolean mayFailToDraw) {}

    private final GuardedBot<Strategy<V, A>> guard;
    private final String name;
    private final Settings settings;
    private final Supplier<Consumer<A>> answerChecks;
    private final Closeable program;
    private final @Nullable BiConsumer<Drawing, SeatContext> drawings;
    private boolean first = true;
    private boolean isStillBusy;
    private @Nullable Duration lastLimit;

    StrategySeat(
            Participant<?> participant,
            Supplier<? extends Strategy<V, A>> bot,
            Settings settings,
            Supplier<Consumer<A>> answerChecks,
            Closeable program,
            @Nullable BiConsumer<Drawing, SeatContext> drawings) {
        this.drawings = drawings;
        this.answerChecks = answerChecks;
        name = Excerpt.of(participant.name());
        guard = new GuardedBot<>(bot, participant, name, LOG);
        this.settings = settings;
        this.program = program;
    }

    @Override
    public @Nullable A answer(V view, int turn, @Nullable Watchdog watchdog) throws InterruptedException {
        // Each call has a draft of its own, since a bot that timed out may go on drawing.
        Drawing drawing = drawings == null ? null : new Drawing(TeamCount.LIMIT);
        Duration limit = watchdog == null ? null : nextLimit();
        lastLimit = limit;
        SeatContext context = new SeatContext(settings.seed(), limit, settings.searchTime(), drawing != null);
        Consumer<A> check = answerChecks.get();
        Function<Strategy<V, A>, A> question = bot -> {
            A action = Objects.requireNonNull(act(bot, view, context), "a bot must not answer null");
            if (drawing != null) {
                draw(bot, drawing, context);
            }
            check.accept(action);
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

    private void draw(Strategy<V, A> bot, Drawing drawing, SeatContext context) {
        try {
            bot.draw(drawing);
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            if (!settings.mayFailToDraw()) {
                throw e;
            }
            context.note("While it drew, the bot " + BotFailure.describe(e));
        }
    }

    /** Copies what a bot in Java prints to standard error, and the traces of its exceptions. */
    void copyStderrTo(OutputStream copy) {
        guard.copyStderrTo(copy);
    }

    private A act(Strategy<V, A> bot, V view, SeatContext context) {
        try {
            return bot.actWith(view, context);
        } catch (IllegalArgumentException e) {
            Object inner = bot instanceof Fingerprint.WrappedBot wrapper ? wrapper.bot() : bot;
            throw inner instanceof SearchBot && isThrownByASearch(e)
                    ? new UnsuitableBotException(name + " cannot play this game: " + e.getMessage())
                    : e;
        }
    }

    /** An exception from the game's own code, which the search has only called, is an ordinary crash. */
    private static boolean isThrownByASearch(IllegalArgumentException e) {
        return Stream.of(e.getStackTrace())
                .map(StackTraceElement::getClassName)
                .takeWhile(type -> !type.startsWith(SearchBot.class.getPackageName() + "."))
                .allMatch(type -> type.startsWith(Search.class.getPackageName() + "."));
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
    public Optional<Duration> lastLimit() {
        return Optional.ofNullable(lastLimit);
    }

    @Override
    public Optional<ProgramTraffic> traffic() {
        return program instanceof ProgramBot<?, ?> bot ? Optional.of(bot.traffic()) : Optional.empty();
    }

    @Override
    public void flushStderr() {
        if (program instanceof ProgramBot<?, ?> bot) {
            bot.flushStderr();
        }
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
