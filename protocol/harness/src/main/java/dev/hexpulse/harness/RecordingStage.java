package dev.hexpulse.harness;

import dev.hexpulse.harness.command.CommandContext;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.game.TurnContext;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.transcript.BotReply;
import dev.hexpulse.harness.internal.transcript.RefereeKind;
import dev.hexpulse.harness.internal.transcript.TranscriptHeader;
import dev.hexpulse.harness.internal.transcript.TranscriptWriter;
import dev.hexpulse.harness.picture.Canvas;
import dev.hexpulse.harness.wire.Notation;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@link Stage} of one run of {@code play}. It writes the transcript, if there is one. */
final class RecordingStage<V, A> implements Stage<V, A> {
    /**
     * A transcript, which is begun only when a bot starts, so that a run that fails before leaves an old file alone.
     */
    record Recording<V, A>(String game, Notation<V, A> notation, TranscriptWriter file) {
        TranscriptWriter.SeatWriter open(int seat, String bot, long seed) {
            file.begin(TranscriptHeader.of(game, RefereeKind.JAVA, 0, List.of()));
            return file.javaBot(seat, 0, bot, seed);
        }
    }

    private final CommandContext<Strategy<V, A>> context;
    private final Participant.JavaBot<Strategy<V, A>> participant;
    private final @Nullable Recording<V, A> transcript;
    private final Duration searchTime;
    private final AtomicInteger seats = new AtomicInteger();

    RecordingStage(
            CommandContext<Strategy<V, A>> context,
            Participant.JavaBot<Strategy<V, A>> participant,
            @Nullable Recording<V, A> transcript,
            Duration thinkTime) {
        this.context = context;
        this.participant = participant;
        this.transcript = transcript;
        // The rest is a reserve for the network and for pauses of the JVM.
        searchTime = thinkTime.multipliedBy(3).dividedBy(4);
    }

    @Override
    public Flags flags() {
        return context.flags();
    }

    @Override
    public Strategy<V, A> newBot() {
        // Bots in separate processes may differ in nothing but their random numbers.
        long seed = ThreadLocalRandom.current().nextLong();
        Strategy<V, A> bot = participant.factory().apply(seed);
        TranscriptWriter.SeatWriter writer =
                transcript == null ? null : transcript.open(seats.getAndIncrement(), participant.name(), seed);
        return writer == null && !takesContext(bot) ? bot : new ContestBot(bot, seed, writer);
    }

    /** Other bots need no wrapper, and a command may rely on getting an object of its own class. */
    private static boolean takesContext(Strategy<?, ?> bot) {
        return Stream.of(bot.getClass().getMethods())
                .anyMatch(method -> method.getName().equals("actWith") && method.getDeclaringClass() != Strategy.class);
    }

    /** Puts a bot on the clock, and records its turns. */
    private final class ContestBot implements Strategy<V, A> {
        private final Strategy<V, A> bot;
        private final long seed;
        private final TranscriptWriter.@Nullable SeatWriter writer;
        private final AtomicInteger turns = new AtomicInteger();

        ContestBot(Strategy<V, A> bot, long seed, TranscriptWriter.@Nullable SeatWriter writer) {
            this.bot = bot;
            this.seed = seed;
            this.writer = writer;
        }

        @Override
        public A act(V view) {
            return answer(view, TurnContext.onClock(seed, searchTime));
        }

        @Override
        public A actWith(V view, TurnContext turn) {
            return answer(
                    view,
                    turn.isOnClock()
                            ? TurnContext.onClock(seed, turn.timeLeft().orElseThrow())
                            : TurnContext.onCount(seed));
        }

        private A answer(V view, TurnContext turn) {
            if (writer == null || transcript == null) {
                return bot.actWith(view, turn);
            }
            int number = turns.incrementAndGet();
            String text = transcript.notation().writeView(view, number == 1);
            writer.saw(number, text, text);
            long start = System.nanoTime();
            A answer = bot.actWith(view, turn);
            Duration time = Duration.ofNanos(System.nanoTime() - start);
            writer.replied(new BotReply(
                    answer == null ? null : transcript.notation().writeAnswer(answer), "", time, null, null));
            return answer;
        }

        @Override
        public void draw(Canvas canvas) {
            bot.draw(canvas);
        }
    }

    @Override
    public Strategy<V, A> newPracticeBot() {
        return participant.get();
    }

    @Override
    public void print(String line) {
        context.printIfPossible(line);
    }

    @Override
    public void log(String line) {
        context.log(line);
    }
}
