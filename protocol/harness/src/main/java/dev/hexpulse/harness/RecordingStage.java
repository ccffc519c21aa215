package dev.hexpulse.harness;

import dev.hexpulse.harness.command.CommandContext;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.internal.match.Participant;
import dev.hexpulse.harness.internal.transcript.TranscriptWriter;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The {@link Stage} of one run of {@code play}. It writes the transcript, if there is one. */
final class RecordingStage<V, A> implements Stage<V, A> {
    private final CommandContext<Strategy<V, A>> context;
    private final Participant.JavaBot<Strategy<V, A>> participant;
    private final @Nullable TranscriptWriter<V, A> transcript;
    private final AtomicInteger seats = new AtomicInteger();

    RecordingStage(
            CommandContext<Strategy<V, A>> context,
            Participant.JavaBot<Strategy<V, A>> participant,
            @Nullable TranscriptWriter<V, A> transcript) {
        this.context = context;
        this.participant = participant;
        this.transcript = transcript;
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
        if (transcript == null) {
            return bot;
        }
        TranscriptWriter<V, A>.SeatWriter writer = transcript.open(seats.getAndIncrement(), participant.name(), seed);
        AtomicInteger turns = new AtomicInteger();
        return view -> {
            writer.saw(turns.incrementAndGet(), view);
            A answer = bot.act(view);
            writer.answered(answer);
            return answer;
        };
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
