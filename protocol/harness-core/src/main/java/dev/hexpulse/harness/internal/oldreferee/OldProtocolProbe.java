package dev.hexpulse.harness.internal.oldreferee;

import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.referee.PipedProgram;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;

/** Starts a referee without bots, to find out which lines of the old protocol it knows. */
public final class OldProtocolProbe {
    private static final Duration LONGEST_START = Duration.ofSeconds(5);
    private static final Duration SPARE_TIME = Duration.ofMillis(300);

    private OldProtocolProbe() {}

    /** Tells whether a program answers {@code ###Start} as a referee of the old protocol does. */
    public static boolean speaksIt(ProgramCommand referee, int seats, Duration limit)
            throws IOException, InterruptedException {
        return begins(
                referee,
                "###Seed 1\n###Start " + seats + "\n",
                true,
                limit.compareTo(LONGEST_START) < 0 ? limit : LONGEST_START);
    }

    /**
     * Tells whether a referee knows {@code ###Seed}. One that does not takes that line for {@code ###Start}, and then
     * takes {@code ###Start} for the first bot's answer, which would lose that bot every round.
     */
    static boolean takesASeed(ProgramCommand referee) throws IOException, InterruptedException {
        long start = System.nanoTime();
        if (!begins(referee, "###Seed 1\n", true, LONGEST_START)) {
            return true;
        }
        // It may only have taken the end of its input for the start. Then it now waits.
        Duration toBegin = Duration.ofNanos(System.nanoTime() - start);
        return !begins(referee, "###Seed 1\n", false, toBegin.multipliedBy(4).plus(SPARE_TIME));
    }

    private static boolean begins(ProgramCommand command, String input, boolean endsInput, Duration wait)
            throws IOException, InterruptedException {
        try (PipedProgram referee = new PipedProgram(command, Map.of())) {
            referee.send(input);
            if (endsInput) {
                referee.endInput();
            }
            long deadline = System.nanoTime() + wait.toNanos();
            String line = "";
            while (line != null && !isOldLine(line)) {
                line = referee.readLine(deadline, () -> referee.readErrors(Integer.MAX_VALUE));
            }
            return line != null;
        }
    }

    /** Tells whether a line is one that such a referee begins a round with. */
    public static boolean isOldLine(String line) {
        return line.matches("\\W?###(Input|Output) \\d.*");
    }
}
