package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.game.BotAdapter;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.internal.invocation.GuardedBot;
import dev.hexpulse.harness.internal.process.GuestInvitation;
import dev.hexpulse.harness.internal.process.ProgramBot;
import dev.hexpulse.harness.internal.process.ProgramCommand;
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

    SeatFactory(GameSpec<B, V, A> spec, MatchConfig<B> config, TurnGame<V, A> game, @Nullable MatchFilmer film) {
        this.spec = spec;
        this.config = config;
        this.game = game;
        this.film = film;
    }

    @Override
    public Optional<SeatedBot<V, A>> fill(int seat, int team) throws IOException {
        Participant<B> participant = config.teams().get(team);
        BiConsumer<Drawing, SeatContext> drawings = film == null ? null : film.drawingsOf(team, seat);
        return Optional.of(
                participant instanceof Participant.JavaBot<B> bot
                        ? seatJavaBot(bot, seat, drawings)
                        : seatProgram((Participant.External<B>) participant, seat, drawings));
    }

    @SuppressWarnings("unchecked") // Without an adapter, GameBuilder has made B a Strategy<V, A>.
    private SeatedBot<V, A> seatJavaBot(
            Participant.JavaBot<B> bot, int seat, @Nullable BiConsumer<Drawing, SeatContext> drawings) {
        AtomicReference<@Nullable GuardedBot<?>> guard = new AtomicReference<>();
        Supplier<B> instances = new SeededFactory<>(bot, MatchConfig.botSeed(config.seed(), seat), guard::set);
        BotAdapter<B, V, A> adapter = spec.adapter();
        if (adapter != null) {
            return new SelfTimedSeat<>(
                    adapter.seat(game, seat, instances), Optional.ofNullable(config.thinkTime()), guard::get);
        }
        return new StrategySeat<>(
                bot,
                () -> (Strategy<V, A>) instances.get(),
                settings(seat, config.thinkTime() == null ? null : limits(Duration.ZERO)),
                () -> AnswerChecker.of(game, seat),
                () -> {},
                drawings);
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

    private SeatedBot<V, A> seatProgram(
            Participant.External<B> program, int seat, @Nullable BiConsumer<Drawing, SeatContext> drawings)
            throws IOException {
        ProgramCommand command = ProgramCommand.parse(program.command());
        OutputStream log = config.listeners().logs().open("seat-" + seat + "-" + program.name());
        Host<V, A> host = spec.protocols().host();
        if (host == null) {
            ProgramBot<V, A> bot = new ProgramBot<>(
                    command, Objects.requireNonNull(spec.protocols().text()), log, drawings != null);
            return new StrategySeat<>(
                    program,
                    () -> bot,
                    settings(seat, limits(TIME_TO_START)),
                    () -> AnswerChecker.of(game, seat),
                    bot,
                    drawings);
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
        return new StrategySeat.Settings(MatchConfig.botSeed(config.seed(), seat), limits, config.searchTime());
    }

    private StrategySeat.Limits limits(Duration timeToStart) {
        Duration limit = Objects.requireNonNullElse(config.thinkTime(), spec.thinkTime());
        Duration first = spec.firstThinkTime();
        return new StrategySeat.Limits(
                first == null ? limit.plus(timeToStart) : Collections.max(List.of(first, limit)), limit);
    }

    /** Returns an observer that writes what the seats of the first team see and answer. */
    MatchLoop.Observer<V, A> transcribing(TranscriptWriter<V, A> transcript) {
        Map<Integer, TranscriptWriter<V, A>.SeatWriter> writers = new HashMap<>();
        return (seat, turn, view) -> {
            if (game.team(seat) != 0) {
                return answer -> {};
            }
            TranscriptWriter<V, A>.SeatWriter writer = writers.computeIfAbsent(
                    seat,
                    key -> transcript.open(
                            seat, config.teams().get(0).name(), MatchConfig.botSeed(config.seed(), seat)));
            writer.saw(turn, view);
            return writer::answered;
        };
    }
}
