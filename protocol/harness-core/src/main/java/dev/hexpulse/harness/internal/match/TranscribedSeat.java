package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.internal.process.ProgramTraffic;
import dev.hexpulse.harness.internal.transcript.BotReply;
import dev.hexpulse.harness.internal.transcript.StderrBuffer;
import dev.hexpulse.harness.internal.transcript.TranscriptWriter;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the turns of one seat of a game in Java to the round's transcript. */
final class TranscribedSeat<V, A> implements MatchLoop.Observer<V, A> {
    private final TranscriptWriter.SeatWriter writer;
    private final @Nullable TranscriptText<V, A> text;
    private final StderrBuffer stderr;
    private final SeatedBot<V, A> bot;
    private boolean first = true;
    private int turn;
    private String view = "";

    /** Takes no {@code text} if the round is not kept, so that only the size of a program's output is checked. */
    TranscribedSeat(
            TranscriptWriter.SeatWriter writer,
            @Nullable TranscriptText<V, A> text,
            StderrBuffer stderr,
            SeatedBot<V, A> bot) {
        this.writer = writer;
        this.text = text;
        this.stderr = stderr;
        this.bot = bot;
    }

    @Override
    public void saw(int number, V seen) {
        turn = number;
        view = text == null ? "" : text.view(seen, first);
        // Only after the turn is it known what a program was really sent.
        if (text != null && bot.traffic().isEmpty()) {
            writer.saw(turn, view, text.input(seen, first, view));
        }
        first = false;
    }

    @Override
    public void answered(@Nullable A answer, long nanos, @Nullable String failure) {
        String written = answer == null || text == null ? null : text.answer(answer);
        String output = null;
        if (bot.traffic().isPresent()) {
            ProgramTraffic.Exchange exchange = bot.traffic().orElseThrow().take();
            writer.saw(turn, view, exchange.input());
            output = Objects.equals(written, exchange.output()) ? null : exchange.output();
        }
        bot.flushStderr();
        writer.replied(new BotReply(
                written,
                output,
                stderr.take(),
                Duration.ofNanos(nanos),
                bot.lastLimit().orElse(null),
                failure));
    }

    @Override
    public void ended() {
        writer.replied(BotReply.ofStderr(stderr.take()));
    }
}
