package dev.hexpulse.harness.internal.commands;

import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.process.ProgramLogs;
import dev.hexpulse.harness.internal.repeat.DebugSession;
import dev.hexpulse.harness.internal.repeat.ProgramRepeater;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.text.RepeatText;
import dev.hexpulse.harness.internal.transcript.KeptRound;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@code repeat} with a program.
 *
 * @param thinkMillis 0 for no limit; null for the default
 * @param debugPort null unless the last turn waits for a debugger
 */
record ProgramRepetition(
        String name,
        ProgramCommand program,
        @Nullable Integer thinkMillis,
        @Nullable Integer debugPort,
        Terminal terminal) {
    private static final Duration USUAL_WAIT = Duration.ofSeconds(5);

    /** Returns the message for a JVM that is about to wait for a debugger. */
    static String waitsForDebugger(int turn, int port) {
        return "turn " + turn + " waits for a debugger. Attach your IDE to port " + port + ", or run: "
                + DebugSession.attachCommand(port);
    }

    /** Feeds all turns of a seat, and returns the exit status. */
    int run(KeptRound.Seat seat) throws IOException, InterruptedException {
        // A program that was still busy, or had ended, was sent nothing on its turn.
        List<KeptRound.Turn> turns = seat.turns().stream()
                .filter(turn -> turn.input().length > 0 || turn.reply().failure() == null)
                .toList();
        long bytesBeforeLast = turns.stream()
                .limit(Math.max(0, turns.size() - 1))
                .mapToLong(turn -> turn.input().length)
                .sum();
        RepeatText text = new RepeatText(terminal, false);
        try (DebugSession session = debugPort == null ? null : new DebugSession(debugPort);
                ProgramRepeater repeater = new ProgramRepeater(
                        program,
                        session == null ? Map.of() : session.stopAfter(bytesBeforeLast),
                        ProgramLogs.lineByLine(this::log).open(name))) {
            for (int index = 0; index < turns.size() && !repeater.isOver(); index++) {
                KeptRound.Turn turn = turns.get(index);
                if (session != null && index == turns.size() - 1) {
                    debug(session, repeater, seat.number(), turn, text);
                } else {
                    text.accept(repeater.feed(seat.number(), turn, limit(turn, index == 0)));
                }
            }
            List<String> rest = repeater.rest();
            rest.forEach(terminal::answer);
            if (!rest.isEmpty()) {
                terminal.message("warning: " + name + " printed its last lines only when its input ended; it must"
                        + " flush its output after each answer");
            }
            if (repeater.isAhead()) {
                terminal.message("warning: " + name + " prints without waiting for its input, so each turn took only"
                        + " as many lines as the recorded answer has");
            }
            if (!text.finish() && rest.isEmpty()) {
                throw new IOException(name + " gave no answer; check its command, or allow more time with --think-ms");
            }
        }
        return 0;
    }

    private void log(String line) {
        if (debugPort == null || !line.contains("] Picked up JAVA_TOOL_OPTIONS")) {
            terminal.message(line);
        }
    }

    private void debug(DebugSession session, ProgramRepeater repeater, int seat, KeptRound.Turn turn, RepeatText text)
            throws IOException, InterruptedException {
        boolean isJvm = session.isJvm();
        if (isJvm) {
            terminal.message(waitsForDebugger(turn.number(), Objects.requireNonNull(debugPort)));
        } else {
            long pid = repeater.process().pid();
            terminal.message("turn " + turn.number() + " waits. Attach a debugger to process " + pid + " (gdb -p " + pid
                    + "), set a breakpoint, and press Enter here.");
            int typed = System.in.read();
            while (typed >= 0 && typed != '\n') {
                typed = System.in.read();
            }
        }
        text.accept(repeater.feed(seat, turn, ProgramRepeater.NO_LIMIT));
        if (isJvm && !session.hasStopped()) {
            terminal.message("warning: " + name + " did not wait, since it did not read that turn from System.in");
        }
    }

    private Duration limit(KeptRound.Turn turn, boolean isFirst) {
        if (thinkMillis != null) {
            return thinkMillis == 0 ? ProgramRepeater.NO_LIMIT : Duration.ofMillis(thinkMillis);
        } else if (DebugSession.hasDebugAgent(program.words().stream())) {
            return ProgramRepeater.NO_LIMIT;
        }
        Duration recorded = Objects.requireNonNullElse(turn.reply().time(), Duration.ZERO);
        return USUAL_WAIT.multipliedBy(isFirst ? 2 : 1).plus(recorded.multipliedBy(2));
    }
}
