package dev.hexpulse.harness.internal.repeat;

import dev.hexpulse.harness.internal.process.ChildProcess;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.transcript.BotReply;
import dev.hexpulse.harness.internal.transcript.KeptRound;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Feeds recorded inputs to a program, one turn at a time. It does not know the game, so it expects as many lines as the
 * recorded answer has, and also takes fewer or more once the program has gone quiet.
 */
public final class ProgramRepeater implements AutoCloseable {
    /** A wait that stands for no limit. */
    public static final Duration NO_LIMIT = Duration.ofDays(365);

    private static final Duration FOR_A_MISSING_LINE = Duration.ofMillis(250);
    private static final Duration FOR_THE_END = Duration.ofSeconds(2);
    private static final int SILENT_TURNS_UNTIL_NOT_AWAITED = 5;

    private final ChildProcess child;
    private final Runnable flushStderr;
    private final AnswerLines output = new AnswerLines();

    /** A program that does not read must not block us. */
    private final ExecutorService writer = Executors.newSingleThreadExecutor();

    private int silentTurns;

    /** Starts the program, whose standard error goes to the log. */
    public ProgramRepeater(ProgramCommand program, Map<String, String> variables, OutputStream log) throws IOException {
        child = ChildProcess.start(program, variables);
        child.copy(child.process().getInputStream(), output);
        flushStderr = child.copyStderr(log);
    }

    /** Returns the program's process. */
    public ProcessHandle process() {
        return child.process().toHandle();
    }

    /**
     * Feeds one turn.
     *
     * @param limit how long to wait for the answer. After a turn without one, the wait is short until it answers again
     */
    public RepeatedTurn feed(int seat, KeptRound.Turn turn, Duration limit) throws InterruptedException {
        writer.execute(() -> write(turn.input()));
        BotReply recorded = turn.reply();
        String printed = recorded.printed();
        boolean isUnlimited = limit.equals(NO_LIMIT);
        Duration first = limit;
        if (!isUnlimited && (silentTurns > 0 || (printed == null && recorded.failure() == null))) {
            first = silentTurns < SILENT_TURNS_UNTIL_NOT_AWAITED ? FOR_A_MISSING_LINE : AnswerLines.FOR_A_FURTHER_LINE;
        }
        Duration later = isUnlimited
                ? NO_LIMIT
                : FOR_A_MISSING_LINE.plus(Objects.requireNonNullElse(recorded.time(), Duration.ZERO));
        List<String> lines = output.take(printed == null ? 1 : printed.split("\n", -1).length, first, later);
        silentTurns = lines.isEmpty() ? silentTurns + 1 : 0;
        String failure = output.isTooLong() ? "wrote a line past the limit of 1 MiB" : null;
        if (lines.isEmpty() && failure == null) {
            failure = output.hasEnded() ? howItEnded() : "gave no answer";
        }
        flushStderr.run();
        String answer = lines.isEmpty() ? null : String.join("\n", lines);
        return new RepeatedTurn(
                seat,
                turn,
                answer,
                failure,
                printed != null && !isSame(answer, printed) && !isSame(answer, recorded.answer()));
    }

    private static boolean isSame(@Nullable String answer, @Nullable String recorded) {
        return answer != null && recorded != null && answer.stripTrailing().equals(recorded.stripTrailing());
    }

    /** Tells whether further turns are of no use, since the program has ended or prints a line without end. */
    public boolean isOver() {
        return output.isTooLong() || (silentTurns > 0 && output.hasEnded());
    }

    /** Tells whether the program prints without waiting for input, so that a turn takes only the expected lines. */
    public boolean isAhead() {
        return output.isAhead();
    }

    /**
     * Returns the lines that came after the last turn. If that turn had no answer, the input is closed first, since the
     * program may not flush its output. Other programs are spared the end of their input, at which most would crash.
     */
    public List<String> rest() throws InterruptedException {
        if (isOver() || silentTurns == 0) {
            return List.of();
        }
        writer.execute(() -> write(null));
        return output.take(Integer.MAX_VALUE, FOR_THE_END, FOR_THE_END);
    }

    private String howItEnded() throws InterruptedException {
        return child.process().waitFor(FOR_THE_END.toMillis(), TimeUnit.MILLISECONDS)
                ? "ended with status " + child.process().exitValue()
                : "closed its output";
    }

    private void write(byte @Nullable [] input) {
        OutputStream in = child.process().getOutputStream();
        try {
            if (input == null) {
                in.close();
            } else {
                in.write(input);
                in.flush();
            }
        } catch (IOException ignored) {
            // If the program has ended, its output says so.
        }
    }

    @Override
    public void close() {
        writer.shutdownNow();
        output.discardRest();
        child.close();
    }
}
