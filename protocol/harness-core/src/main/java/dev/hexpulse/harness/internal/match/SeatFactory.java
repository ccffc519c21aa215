package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.game.BotAdapter;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.invocation.GuardedBot;
import dev.hexpulse.harness.internal.process.GuestInvitation;
import dev.hexpulse.harness.internal.process.ProgramBot;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.transcript.StderrBuffer;
import dev.hexpulse.harness.internal.transcript.TranscriptWriter;
import dev.hexpulse.harness.picture.Drawing;
import dev.hexpulse.harness.wire.Host;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Fills each seat of a round: with a bot in Java, a program on standard input, or a bot on the network. */
final class SeatFactory<B, V, A> implements MatchLoop.Seating<V, A> {
    /** A program gets this much more time on its first turn, unless the game has its own limit for that turn. */
    private static final Duration TIME_TO_START = Duration.ofSeconds(5);

    private static final AtomicLong ROUNDS = new AtomicLong();

    private final long roundNumber = ROUNDS.incrementAndGet();
    private final GameSpec<B, V, A> spec;
    private final MatchConfig<B> config;
    private final TurnGame<V, A> game;
    private final @Nullable MatchFilmer film;
    private final TranscriptWriter transcript;
    private final Map<Integer, MatchLoop.Observer<V, A>> observers = new HashMap<>();

    SeatFactory(GameSpec<B, V, A> spec, MatchConfig<B> config, TurnGame<V, A> game, @Nullable MatchFilmer film) {
        this.spec = spec;
        this.config = config;
        this.game = game;
        this.film = film;
        transcript = config.listeners().transcript();
    }

    @Override
    public Optional<SeatedBot<V, A>> fill(int seat, int team) throws IOException {
        Participant<B> participant = config.teams().get(team);
        BiConsumer<Drawing, SeatContext> drawings = film == null ? null : film.drawingsOf(team, seat);
        StderrBuffer stderr = new StderrBuffer();
        SeatedBot<V, A> bot = participant instanceof Participant.JavaBot<B> inJava
                ? seatJavaBot(inJava, seat, drawings, transcript.isKept() ? stderr : null)
                : seatProgram((Participant.External<B>) participant, seat, team, stderr);
        if (transcript.isKept() || bot.traffic().isPresent()) {
            long seed = MatchConfig.botSeed(config.seed(), seat);
            TranscriptWriter.SeatWriter writer = participant instanceof Participant.JavaBot
                    ? transcript.javaBot(seat, team, participant.name(), seed)
                    : transcript.program(seat, team, participant.name(), seed);
            TranscriptText<V, A> text = transcript.isKept() ? new TranscriptText<>(spec.protocols()) : null;
            observers.put(seat, new TranscribedSeat<>(writer, text, stderr, bot));
        }
        return Optional.of(bot);
    }

    @Override
    public MatchLoop.Observer<V, A> observerOf(int seat) {
        MatchLoop.Observer<V, A> observer = observers.remove(seat);
        return observer == null ? MatchLoop.Seating.super.observerOf(seat) : observer;
    }

    @SuppressWarnings("unchecked") // Without an adapter, GameBuilder has made B a Strategy<V, A>.
    private SeatedBot<V, A> seatJavaBot(
            Participant.JavaBot<B> bot,
            int seat,
            @Nullable BiConsumer<Drawing, SeatContext> drawings,
            @Nullable OutputStream stderr) {
        AtomicReference<@Nullable GuardedBot<?>> guard = new AtomicReference<>();
        Supplier<B> instances = new SeededFactory<>(bot, MatchConfig.botSeed(config.seed(), seat), caller -> {
            guard.set(caller);
            Optional.ofNullable(stderr).ifPresent(caller::copyStderrTo);
        });
        BotAdapter<B, V, A> adapter = spec.adapter();
        if (adapter != null) {
            return new SelfTimedSeat<>(
                    adapter.seat(game, seat, instances), Optional.ofNullable(config.thinkTime()), guard::get);
        }
        StrategySeat<V, A> seated = new StrategySeat<>(
                bot,
                () -> (Strategy<V, A>) instances.get(),
                settings(seat, config.thinkTime() == null ? null : limits(Duration.ZERO)),
                () -> AnswerChecker.of(game, seat),
                () -> {},
                drawings);
        Optional.ofNullable(stderr).ifPresent(seated::copyStderrTo);
        return seated;
    }

    /** Makes a bot from its seat's seed. Failures count for the bot as a whole, in every seat and round. */
    private record SeededFactory<B>(Participant.JavaBot<B> bot, long seed, Consumer<GuardedBot<?>> onGuard)
            implements Supplier<B>, GuardedBot.Grouped {
        @Override
        public B get() {
            return bot.factory().apply(seed);
        }

        @Override
        public Object group() {
            return bot;
        }

        @Override
        public void guardedBy(GuardedBot<?> guard) {
            onGuard.accept(guard);
        }
    }

    private SeatedBot<V, A> seatProgram(Participant.External<B> program, int seat, int team, OutputStream stderr)
            throws IOException {
        ProgramCommand command = ProgramCommand.parse(program.command());
        OutputStream log = config.listeners().logs().alsoTo(stderr).open("seat-" + seat + "-" + program.name());
        Host<V, A> host = spec.protocols().host();
        if (host == null) {
            ProgramBot<V, A> bot = new ProgramBot<>(
                    command, Objects.requireNonNull(spec.protocols().text()), log, film != null);
            if (film != null) {
                film.addProgram(team, seat, bot::takeDrawings);
            }
            return new StrategySeat<>(
                    program,
                    () -> bot,
                    settings(seat, limits(TIME_TO_START)),
                    () -> AnswerChecker.of(game, seat),
                    bot,
                    null);
        }
        String roundName = config.seed() + "-" + ProcessHandle.current().pid() + "-" + roundNumber;
        GuestInvitation invitation =
                new GuestInvitation(command, roundName, log, config.listeners().addresses());
        try {
            return new GuestSeat<>(program, host.seat(invitation), invitation, limits(Duration.ZERO));
        } catch (IOException | RuntimeException e) {
            invitation.close();
            throw e;
        }
    }

    private StrategySeat.Settings settings(int seat, StrategySeat.@Nullable Limits limits) {
        return new StrategySeat.Settings(
                MatchConfig.botSeed(config.seed(), seat),
                limits,
                config.searchTime(),
                config.listeners().replay() == null);
    }

    private StrategySeat.Limits limits(Duration timeToStart) {
        Duration limit = Objects.requireNonNullElse(config.thinkTime(), spec.thinkTime());
        Duration first = spec.firstThinkTime();
        return new StrategySeat.Limits(
                first == null ? limit.plus(timeToStart) : Collections.max(List.of(first, limit)), limit);
    }
}
