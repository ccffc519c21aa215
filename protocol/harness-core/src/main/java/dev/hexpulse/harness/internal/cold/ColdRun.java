package dev.hexpulse.harness.internal.cold;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hexpulse.harness.internal.drawing.DrawingLines;
import dev.hexpulse.harness.internal.process.OutputCapture;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.referee.PipedProgram;
import dev.hexpulse.harness.internal.transcript.KeptRound;
import dev.hexpulse.harness.internal.transcript.RefereeKind;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The times of one fresh process on the inputs of one seat. The first turn includes the start of the process. Each
 * later input follows at once on the answer before it, so the JVM gets no free time to compile.
 *
 * @param failure why it stopped before the last input, as a phrase that can follow the bot's name
 */
public record ColdRun(List<TimedTurn> turns, Optional<String> failure) {
    /** An answer that takes so much longer than its limit is not waited for. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private static final Duration USUAL_FIRST_LIMIT = Duration.ofSeconds(1);
    private static final Duration USUAL_LIMIT = Duration.ofMillis(100);
    private static final int STDERR_BYTES_AT_ONCE = 1 << 20;

    /**
     * One answer.
     *
     * @param number the turn's number in the kept round
     */
    public record TimedTurn(int number, Duration time, Duration limit) {
        /** Returns its time as a share of its limit, which is over 1 if it timed out. */
        public double share() {
            return (double) time.toNanos() / Math.max(1, limit.toNanos());
        }
    }

    /** The limits for the first turn and for later ones. Null stands for the kept limit, or else CodinGame's usual. */
    public record TurnLimits(
            @Nullable Duration first, @Nullable Duration later) {
        Duration of(RefereeKind referee, KeptRound.Turn turn, boolean isFirst) {
            Duration usual = isFirst ? USUAL_FIRST_LIMIT : USUAL_LIMIT;
            Duration kept = Objects.requireNonNullElse(turn.reply().limit(), usual);
            // On a contest's referee a longer limit usually comes from --time-factor, and would hide a time-out.
            boolean isStretched = referee != RefereeKind.JAVA && kept.compareTo(usual) > 0;
            return Objects.requireNonNullElse(isFirst ? first : later, isStretched ? usual : kept);
        }
    }

    /** Starts the program, and feeds it the turns. It expects as many lines of each answer as the kept one has. */
    public static ColdRun of(
            ProgramCommand command, CorePinning pinning, RefereeKind referee, KeptRound.Seat seat, TurnLimits limits)
            throws IOException, InterruptedException {
        List<TimedTurn> timed = new ArrayList<>();
        OutputCapture errors = new OutputCapture(0, OutputStream.nullOutputStream());
        try (PipedProgram program = new PipedProgram(pinning.pin(command), pinning.variables())) {
            Runnable readErrors = () -> {
                byte[] bytes = program.readErrors(STDERR_BYTES_AT_ONCE);
                errors.write(bytes, 0, bytes.length);
            };
            int lines = 1;
            for (KeptRound.Turn turn : turnsWithInput(seat)) {
                if (!timed.isEmpty() && program.read(System.nanoTime(), readErrors) >= 0) {
                    // Those lines would pass for the next answer, which would then seem to take no time.
                    String problem = "had printed more lines than the kept answers have before turn " + turn.number();
                    return new ColdRun(timed, Optional.of(problem));
                }
                String kept = turn.reply().failure() == null ? turn.reply().printed() : null;
                lines = kept == null ? lines : kept.split("\n", -1).length;
                Duration limit = limits.of(referee, turn, timed.isEmpty());
                String input = new String(turn.input(), UTF_8);
                long start = System.nanoTime();
                program.send(input);
                boolean isWhole =
                        readAnswer(program, lines, start + limit.plus(PATIENCE).toNanos(), readErrors);
                Duration time = Duration.ofNanos(System.nanoTime() - start);
                String problem = isWhole ? "" : program.hasEnded() ? program.howItEnded() : "gave no whole answer";
                readErrors.run();
                timed.add(new TimedTurn(turn.number(), time, limit));
                if (!isWhole) {
                    String lastWords = errors.tail().isEmpty() ? "" : "; its standard error ends: " + errors.tail();
                    return new ColdRun(timed, Optional.of(problem + " on turn " + turn.number() + lastWords));
                }
            }
        }
        return new ColdRun(timed, Optional.empty());
    }

    /** Returns the turns on which a seat was sent something. */
    public static List<KeptRound.Turn> turnsWithInput(KeptRound.Seat seat) {
        return seat.turns().stream().filter(turn -> turn.input().length > 0).toList();
    }

    private static boolean readAnswer(PipedProgram program, int lines, long deadline, Runnable whileWaiting)
            throws InterruptedException {
        for (int read = 0; read < lines; ) {
            String line = program.readLine(deadline, whileWaiting);
            if (line == null) {
                return false;
            }
            read += line.startsWith(DrawingLines.PREFIX) ? 0 : 1;
        }
        return true;
    }
}
